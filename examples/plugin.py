"""A castcheck plug-in that knows C#'s conversions between integer types, and nothing else."""

import json
import sys
from typing import Any

Json = dict[str, Any]

RANGES = {
    "sbyte": range(-(2**7), 2**7),
    "byte": range(2**8),
    "short": range(-(2**15), 2**15),
    "ushort": range(2**16),
    "int": range(-(2**31), 2**31),
    "uint": range(2**32),
    "long": range(-(2**63), 2**63),
    "ulong": range(2**64),
}


def answer(question: Json) -> Json:
    # A value is {type: text}, and `from` is left out when it is the value's own type.
    value = question.get("value") or {}
    source = question.get("from") or next(iter(value), "")
    target = question.get("to", "")
    if source not in RANGES or target not in RANGES or question.get("constant"):
        return {"unsupported": "only variables of integer types so far"}

    have, want = RANGES[source], RANGES[target]
    widens = want.start <= have.start and have.stop <= want.stop
    compiles = widens or question["mode"] != "implicit"
    if question["ask"] == "allows":
        return {"allowed": compiles}
    if not compiles:
        return {"error": "rejected"}

    number = int(value[source])
    if question["mode"] == "checked" and number not in want:
        return {"error": "overflow"}
    wrapped = (number - want.start) % (want.stop - want.start) + want.start
    return {"value": {target: str(wrapped)}}


def main() -> None:
    for line in sys.stdin.buffer:
        request = json.loads(line)
        reply: Json
        if "protocol" in request:
            reply = {"protocol": 1, "name": "example", "version": "0.1", "dialects": ["csharp"]}
        else:
            reply = {"answers": [answer(question) for question in request["questions"]]}
        print(json.dumps(reply), flush=True)


if __name__ == "__main__":
    main()
