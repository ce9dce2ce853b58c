"""The base of flat input models whose fields carry a FieldKind."""

from functools import cache
from typing import Any

from pydantic import BaseModel, ConfigDict, ValidationInfo, ValidatorFunctionWrapHandler, field_validator

from advisor.model.fields import FieldKind, Number, field_label, is_blank


def _describe(schema: dict[str, Any], model: type["InputModel"]) -> None:
    for name, kind in field_kinds(model).items():
        label = field_label(name).en
        if isinstance(kind, Number) and kind.unit:
            label += f", in {kind.unit}; text may carry another unit"
        schema["properties"][name] = {**kind.schema(), "description": label + "."}
    if examples := model.examples():
        schema["examples"] = examples


class InputModel(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, json_schema_extra=_describe, defer_build=True)

    @field_validator("*", mode="wrap")
    @classmethod
    def _read(cls, raw: object, handler: ValidatorFunctionWrapHandler, info: ValidationInfo) -> Any:
        kind = field_kinds(cls).get(info.field_name or "")
        if kind is None:
            return handler(raw)
        return None if is_blank(raw) else kind.read(raw)

    @classmethod
    def examples(cls) -> list[dict[str, Any]]:
        return []

    def given(self) -> dict[str, Any]:
        """The fields that hold a value."""
        return {name: value for name, value in vars(self).items() if value is not None}


@cache
def field_kinds(model: type[InputModel]) -> dict[str, FieldKind]:
    return {
        name: kind
        for name, field in model.model_fields.items()
        for kind in field.metadata
        if isinstance(kind, FieldKind)
    }
