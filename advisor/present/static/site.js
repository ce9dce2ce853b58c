// A link that stays on this page takes along what was typed into its form and not yet sent.
document.addEventListener("click", ({ target }) => {
  const link = target.closest("a[href]");
  const form = document.getElementById("main");
  if (!link || !form || link.pathname !== location.pathname || link.getAttribute("href").startsWith("#")) return;
  const address = new URL(link.href);
  for (const control of form.elements) {
    if (control.type === "checkbox" && control.checked && !control.defaultChecked) {
      address.searchParams.append(control.name, control.value);
    } else if (control.tagName === "SELECT" && control.value && !control.selectedOptions[0].defaultSelected) {
      address.searchParams.set(control.name, control.value);
    } else if (["text", "textarea"].includes(control.type) && control.value !== control.defaultValue) {
      const isBare = control.dataset.unit && /[0-9]\s*$/.test(control.value);
      address.searchParams.set(control.name, isBare ? `${control.value} ${control.dataset.unit}` : control.value);
    }
  }
  link.href = address;
});
