"""Turns the pages of one of Keelmark's PDFs into the steps that floor.c takes."""

import base64
import json
import re
import struct
import subprocess
from pathlib import Path
from typing import Any, Iterator

# PDF's operators, and their letters in floor.c.
KINDS = {b"rg": "g", b"RG": "G", b"re": "r", b"BT": "B", b"ET": "E", b"Td": "D", b"Tf": "F", b"Tj": "T",
         **{letter.encode(): letter for letter in "wdmlcSsbf"}}
TOKEN = re.compile(rb"\((?P<text>(?:\\.|[^\\)])*)\)|(?:/F)?(?P<number>-?[\d.]+)|(?P<operator>[A-Za-z]+)",
                   re.DOTALL)


def step(kind: str, numbers: list[float], text: str = "") -> bytes:
    encoded = text.encode()
    return struct.pack("=HH6f", ord(kind), len(encoded), *(numbers + [0] * 6)[:6]) + encoded


def page_steps(content: bytes, characters: dict[int, dict[int, str]]) -> Iterator[bytes]:
    yield step("P", [])
    numbers: list[float] = []
    text, face = "", 0
    for token in TOKEN.finditer(content):
        if token["number"]:
            numbers.append(float(token["number"]))
        elif token["operator"]:
            face = int(numbers[0]) if token["operator"] == b"Tf" else face
            yield step(KINDS[token["operator"]], numbers, text)
            numbers, text = [], ""
        else:
            codes = re.sub(rb"\\(.)", lambda m: b"\r" if m[1] == b"r" else m[1], token["text"])
            text = "".join(characters[face][code] for code, in struct.iter_unpack(">H", codes))


def steps_of(pdf: Path) -> bytes:
    dump = json.loads(subprocess.check_output(["qpdf", "--json=2", "--json-stream-data=inline", pdf]))
    objects = dump["qpdf"][1]

    def value(item: Any) -> Any:
        return objects[f"obj:{item}"]["value"] if isinstance(item, str) else item

    def stream(reference: str) -> bytes:
        return base64.b64decode(objects[f"obj:{reference}"]["stream"]["data"])

    fonts = value(value(value(dump["pages"][0]["object"])["/Resources"])["/Font"])
    characters = {
        int(name.removeprefix("/F")): {
            int(code, 16): chr(int(character, 16))
            for code, character in re.findall(rb"(?m)^<(\w{4})> <(\w{4})>$", stream(value(font)["/ToUnicode"]))
        }
        for name, font in fonts.items()
    }
    return b"".join(one for page in dump["pages"]
                    for one in page_steps(b"".join(map(stream, page["contents"])), characters))
