#!/usr/bin/env python3
"""catalogues.py check|update LUPDATE

`update` puts the messages of the sources into each derivo_*.ts, and keeps the translations that still apply.
`check` fails on a message without a translation, a translation without a message, or placeholders that differ.
"""
import re
import subprocess
import sys
import tempfile
import xml.etree.ElementTree as ET
from dataclasses import dataclass
from pathlib import Path

FOLDER = Path(__file__).resolve().parent
PLURAL_FORMS = {"el": 2, "pl": 3, "ro": 3}
PLACEHOLDER = re.compile(r"%L?[1-9]|\[\*\]")


@dataclass(frozen=True, order=True)
class Message:
    context: str
    source: str
    # The English plural of a counted message.
    plural: str


Catalogue = dict[Message, list[str]]


def read(path: Path) -> Catalogue:
    catalogue: Catalogue = {}
    for context in ET.parse(path).iter("context"):
        # lupdate cannot always tell which class Text::tr belongs to.
        name = re.sub(r"^((.*::)?Text)?$", "derivo::Text", context.findtext("name", ""))
        for message in context.iter("message"):
            forms = message.findall("translation/numerusform") or message.findall("translation")
            key = Message(name, message.findtext("source", ""), message.findtext("comment", ""))
            catalogue[key] = [form.text or "" for form in forms]
    return catalogue


def write(path: Path, language: str, catalogue: Catalogue) -> None:
    root = ET.Element("TS", version="2.1", language=language)
    contexts: dict[str, ET.Element] = {}
    for key, forms in sorted(catalogue.items()):
        if key.context not in contexts:
            contexts[key.context] = ET.SubElement(root, "context")
            ET.SubElement(contexts[key.context], "name").text = key.context
        message = ET.SubElement(contexts[key.context], "message", {"numerus": "yes"} if key.plural else {})
        ET.SubElement(message, "source").text = key.source
        if key.plural:
            ET.SubElement(message, "comment").text = key.plural
        translation = ET.SubElement(message, "translation", {} if all(forms) else {"type": "unfinished"})
        for form in forms:
            (ET.SubElement(translation, "numerusform") if key.plural else translation).text = form
    ET.indent(root, "")
    path.write_text(f'<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n{ET.tostring(root, "unicode")}\n', "utf-8")


def messages_in_sources(lupdate: str) -> list[Message]:
    with tempfile.TemporaryDirectory() as folder:
        found = Path(folder) / "found.ts"
        subprocess.run([lupdate, "-silent", "-tr-function-alias", "tr+=plural", "-I", ".", "-I", "core/include", "app", "core", "widgets", "-ts", found],
                       cwd=FOLDER.parent, check=True, capture_output=True)
        return list(read(found))


def fault_in(key: Message, forms: list[str], language: str) -> str:
    if not all(forms) or len(forms) != (PLURAL_FORMS[language] if key.plural else 1):
        return "no complete translation"
    wanted = set(PLACEHOLDER.findall(key.plural or key.source))
    lacks_count = "%n" in key.plural and any("%n" not in form for form in forms[1:])
    return "other placeholders" if lacks_count or any(set(PLACEHOLDER.findall(form)) != wanted for form in forms) else ""


def faults(language: str, messages: list[Message]) -> list[str]:
    own, qt = read(FOLDER / f"derivo_{language}.ts"), read(FOLDER / f"qt_{language}.ts")
    expected = [(key, own.get(key, [])) for key in messages]
    expected += [(key, qt.get(key, [])) for key in {key for path in FOLDER.glob("qt_*.ts") for key in read(path)}]
    found = [(fault_in(key, forms, language), key) for key, forms in expected]
    found += [("no longer used", key) for key in own.keys() - set(messages)]
    return [f"{language}: {fault}: {key.source}" for fault, key in found if fault]


def update(language: str, messages: list[Message]) -> None:
    path = FOLDER / f"derivo_{language}.ts"
    old = read(path)
    in_any_context = {(key.source, key.plural): forms for key, forms in old.items()}
    blank = {True: [""] * PLURAL_FORMS[language], False: [""]}
    write(path, language, {key: old.get(key) or in_any_context.get((key.source, key.plural), blank[bool(key.plural)])
                           for key in messages})


def main(command: str, lupdate: str) -> int:
    messages = messages_in_sources(lupdate)
    for language in PLURAL_FORMS if command == "update" else []:
        update(language, messages)
    found = [fault for language in PLURAL_FORMS for fault in faults(language, messages)]
    print(*found, f"{len(messages)} messages, {len(found)} faults", sep="\n")
    return 1 if command == "check" and (found or not messages) else 0


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
