"""Spells numbers with ICU for check-icu.ts: one JSON request on standard input, one answer on standard output."""

import json
import sys

import icu


def spell(formatter: icu.RuleBasedNumberFormat, rule_set: str, values: list[str]) -> list[str] | None:
    names = [formatter.getRuleSetName(index) for index in range(formatter.getNumberOfRuleSetNames())]
    if rule_set not in names:
        return None
    formatter.setDefaultRuleSet(rule_set)
    words = []
    for value in values:
        number = icu.Formattable()
        if "." in value:
            number.setDouble(float(value))
        else:
            number.setInt64(int(value))
        try:
            words.append(formatter.format(number))
        except icu.ICUError:
            words.append("")
    return words


def main() -> None:
    request = json.load(sys.stdin)
    locale = icu.Locale.forLanguageTag(request["locale"])
    formatters = {
        "given": icu.RuleBasedNumberFormat(request["rules"], locale),
        "own": icu.RuleBasedNumberFormat(icu.URBNFRuleSetTag.SPELLOUT, locale),
    }
    answer = {
        kind: {name: spell(formatter, f"%{name}", request["values"]) for name in request["ruleSets"]}
        for kind, formatter in formatters.items()
    }
    json.dump({**answer, "version": icu.ICU_VERSION}, sys.stdout)


main()
