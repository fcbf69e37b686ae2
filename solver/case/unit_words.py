"""The words and signs by which people write units, in English and in Spanish. Workbooks and the window share them."""

# Each unit's spellings, in lower case. The first is its own.
_SPELLINGS = (
    "% percent",
    "pu 1 p.u share fraction fracción",
    "mi mile miles",
    "t tonne tonnes ton tons tonelada toneladas",
    "lb lbs",
    "l lt litre litres liter liters litro litros",
    "gal gallon gallons galón galon galones",
    "therm therms",
    "s sec second seconds segundos",
    "min minute minutes minutos",
    "h hr hrs hour hours hora horas",
    "d day days día días dia dias",
    "month months mo mes meses",
    "year years yr yrs y a año años ano anos",
    "° º deg degree degrees grados",
    "°c ºc",
    "ohm ohms ω",
    "unit units unidad unidades",
)
_BY_UNIT = {words.split()[0]: tuple(words.split()) for words in _SPELLINGS}

CENTS = ("cents", "cent", "c", "ct", "cts", "¢", "centavos", "céntimos", "ctvs")
CURRENCY_SIGNS = {
    "EUR": "€",
    "GBP": "£",
    "JPY": "¥",
    "INR": "₹",
    **dict.fromkeys(("USD", "US$", "CAD", "AUD", "NZD", "MXN", "COP", "CLP", "ARS"), "$"),
}


def spellings(unit: str) -> tuple[str, ...]:
    """A unit that has no others has only its own."""
    return _BY_UNIT.get(unit, (unit,))
