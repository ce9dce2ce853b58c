name: KS Permaglide
order: 1
publications:
  ks-2019:
    short: KS Permaglide 2019
    title: KS Permaglide Gleitlager, catalogue 50003863-01 (02/16, printed 08/2019), MS Motorservice
  ina-706:
    short: INA 706 (2007)
    title: INA Catalogue 706, Permaglide-Gleitlager (2007), Schaeffler
  ina-706-en:
    short: INA 706 (2002)
    title: INA Catalogue 706, Permaglide plain bearings (English, 2002)
  ks-si-1423:
    short: KS SI 1423
    title: KS Service Information SI 1423, clearance and press fit (2015)
labels:
  permaglide_life: "Nominal life (f is the product of the factors)"
