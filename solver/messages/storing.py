"""Messages as JSON, so that a saved result can be shown in another language than the one that it was solved in."""

from collections.abc import Iterable, Mapping
from typing import Any

from solver.messages.message import Argument, Message
from solver.messages.quantities import Quantity, Unit


def templates_of(texts: Iterable[str]) -> dict[str, Any]:
    """What each message was made from, by its English."""
    return {str(text): _as_json(text) for text in texts if isinstance(text, Message)}


def restored(english: str, templates: Mapping[str, Any]) -> str:
    """The message that says just this, or the plain string if there is none, as in a record of the first release."""
    message = _from_json(templates.get(english, english))
    return message if isinstance(message, Message) and message == english else english


def restored_sentence(english: str, templates: Mapping[str, Any]) -> str:
    """For a text that is ours, and no name. If none was saved, it is its own template, which suits a fixed text."""
    found = restored(english, templates)
    return found if isinstance(found, Message) or not english else Message(english)


def _as_json(value: Argument) -> Any:
    if isinstance(value, Message):
        return {"template": value.template, "arguments": {k: _as_json(v) for k, v in value.arguments.items()}}
    if isinstance(value, Unit):
        return {"unit": value.unit, "currency": value.currency}
    if isinstance(value, Quantity):
        return {**vars(value), "value": float(value.value)}
    return value


def _from_json(stored: Any) -> Any:
    if not isinstance(stored, dict):
        return stored
    if "template" in stored:
        return Message(stored["template"], **{k: _from_json(v) for k, v in stored["arguments"].items()})
    return Quantity(**stored) if "value" in stored else Unit(**stored)
