"""Formulas in print: one walk over a term, written as MathML for the page or as Typst for the PDF."""

from __future__ import annotations

import json
from collections.abc import Callable
from dataclasses import dataclass
from html import escape

import numpy as np

from calc.formula import Term, format_number

SUM, PRODUCT, POWER, ATOM = range(4)  # how tightly an expression binds


@dataclass(frozen=True)
class Notation:
    """Format strings for each kind of node, and how to write a name, a word and a number."""

    name: Callable[[str], str]
    word: Callable[[str], str]
    number: Callable[[str], str]
    operator: str
    row: str
    brackets: str
    fraction: str
    power: str
    subscript: str
    root: str
    absolute: str
    space: str

    def symbol(self, symbol: str) -> str:
        base, _, below = symbol.partition("_")
        written = self.name(base) if len(base) == 1 and base.isalpha() else self.word(base)
        return self.subscript.format(written, self.word(below.replace("_", ","))) if below else written

    def value(self, number: float, unit: str = "") -> str:
        mantissa, _, exponent = format_number(number).replace("-", "−").partition("e")
        written = self.number(mantissa)
        if exponent:
            written += self.operator.format("·") + self.power.format(self.number("10"), self.number(exponent))
        return self.row.format(written + (("" if unit == "°" else self.space) + self.word(unit) if unit else ""))

    def formula(self, term: Term, pick: Callable[[Term], float] | None = None) -> str:
        """In symbols, or with the numbers that `pick` gives put in."""
        return self._walk(term, pick)[0]

    def _walk(self, term: Term, pick: Callable[[Term], float] | None) -> tuple[str, int]:
        def operand(i: int, minimum: int = SUM) -> str:
            written, binding = self._walk(term.args[i], pick)
            return self.row.format(written) if binding >= minimum else self.brackets.format(written)

        if term.symbol and (pick is None or term.op == "const"):
            return self.symbol(term.symbol), ATOM
        if term.op in ("sym", "const"):
            if pick is None and np.ndim(term.value):  # an array that nobody named
                return self.word("…"), ATOM
            number = pick(term) if pick else float(term.value)
            binding = SUM if number < 0 else PRODUCT if "e" in format_number(number) else ATOM
            return self.value(number, "°" if term.unit == "°" else ""), binding
        if term.op in "+-":
            sign = self.operator.format(term.op.replace("-", "−"))
            return operand(0) + sign + operand(1, PRODUCT), SUM
        if term.op == "*":
            return operand(0, PRODUCT) + self.operator.format("·") + operand(1, PRODUCT), PRODUCT
        if term.op == "/":
            return self.fraction.format(operand(0), operand(1)), POWER
        if term.op == "^":
            return self.power.format(operand(0, ATOM), operand(1)), POWER
        if term.op == "neg":
            return self.operator.format("−") + operand(0, PRODUCT), SUM
        if term.op in ("sqrt", "abs"):
            return (self.root if term.op == "sqrt" else self.absolute).format(operand(0)), ATOM
        arguments = self.operator.format(";").join(operand(i) for i in range(len(term.args)))
        return self.word(term.op) + self.brackets.format(arguments), POWER


MATHML = Notation(
    name=lambda letter: f"<mi>{escape(letter)}</mi>",
    word=lambda word: f"<mtext>{escape(word)}</mtext>",
    number=lambda digits: f"<mn>{digits}</mn>",
    operator="<mo>{}</mo>",
    row="<mrow>{}</mrow>",
    brackets="<mrow><mo>(</mo>{}<mo>)</mo></mrow>",
    fraction="<mfrac>{}{}</mfrac>",
    power="<msup>{}{}</msup>",
    subscript="<msub>{}{}</msub>",
    root="<msqrt>{}</msqrt>",
    absolute="<mrow><mo>|</mo>{}<mo>|</mo></mrow>",
    space='<mspace width="0.25em"/>',
)
TYPST = Notation(
    name=lambda letter: f" {letter} ",
    word=lambda word: f" upright({json.dumps(word, ensure_ascii=False)})",
    number=lambda digits: f' "{digits}"',
    operator=" \\{} ",
    row="{}",
    brackets=" lr(\\( {} \\))",
    fraction=" frac({}, {})",
    power=" attach({}, tr: {})",
    subscript=" attach({}, br: {})",
    root=" sqrt({})",
    absolute=" abs({})",
    space=" thin",
)
