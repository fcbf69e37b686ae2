"""Typed sums, such as 1.3*0.3. They are worked in decimals, so that the answer is 0.39 and not 0.39000000000000007."""

import ast
import operator
import re
from collections.abc import Callable
from decimal import Decimal

from io_excel.reading.values import BadValueError
from solver.messages import Message

_NUMBER = re.compile(r"[.,]?\d(?:[\d.,']| (?=\d))*(?:[eE][-+]?\d+)?")
_DATE = re.compile(r"\d+([-/])\d+\1\d+")
_SIGNS = str.maketrans({"\u00d7": "*", "x": "*", "\u00f7": "/", "\u2212": "-", "^": "**"})
_OPERATIONS: dict[type, Callable[..., Decimal]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: operator.pow,
    ast.USub: operator.neg,
    ast.UAdd: operator.pos,
}
_LONGEST = 200
# No change of unit takes this beyond a float.
_LARGEST = Decimal("1e290")
_LEAST_EXPONENT = -400


def is_one_number(text: str) -> bool:
    return bool(_NUMBER.fullmatch(text.lstrip("+-\u2212")))


def worked_out(text: str, number: Callable[[str], Decimal]) -> Decimal:
    """The value of numbers with + - * / ^ and brackets. `number` reads each. Raises `BadValueError`."""
    numbers: dict[str, Decimal] = {}

    def named(found: re.Match[str]) -> str:
        numbers[name := f"n{len(numbers)}"] = number(found[0])
        return f" {name} "

    def value(node: ast.expr) -> Decimal:
        if isinstance(node, ast.BinOp):
            return _OPERATIONS[type(node.op)](value(node.left), value(node.right))
        if isinstance(node, ast.UnaryOp):
            return _OPERATIONS[type(node.op)](value(node.operand))
        return numbers[node.id if isinstance(node, ast.Name) else ""]

    try:
        if _DATE.fullmatch(text) or len(text) > _LONGEST:
            raise SyntaxError
        found = value(ast.parse(_NUMBER.sub(named, text).translate(_SIGNS).strip(), mode="eval").body)
        if abs(found) > _LARGEST:
            raise OverflowError
    except BadValueError:
        raise
    except (SyntaxError, KeyError, ValueError, ArithmeticError):
        raise BadValueError(
            Message("is '{text}', which is not a number", text=text),
            Message("Enter a number, or a sum such as 1.3*0.3."),
        ) from None
    return found if found.adjusted() > _LEAST_EXPONENT else Decimal(0)
