"""Writes small master files. Class 9 has the id `c9`, term 090001 `t090001` and group 9.1 `g9.1`."""

import io
import zipfile
from xml.sax.saxutils import escape

from PIL import Image

NAMESPACE = "http://www.wipo.int/classifications/ncl"
TERMS = {
    "090001": "tide clocks",
    "090002": "snow goggles / ski goggles",
    "250001": "wool scarves",
    "350001": "stall rental",
}


class Edition:
    """A version with a top structure and English texts. A term is its labels, or XML of its own."""

    def __init__(self, folder, terms=TERMS, notes=None, year=2024, ids=None, classes=None):
        self.folder, self.year = folder, year
        self.ids = ids or {}
        self.classes = classes or sorted({int(number[:2]) for number in (*TERMS, *terms)})
        folder.mkdir(parents=True, exist_ok=True)
        self.structure = self.write("ClassificationTopStructure", self._classes(terms), language=None)
        self.texts = self.translate("en", terms, notes)

    def _id(self, number):
        return self.ids.get(number, f"t{number}")

    def _classes(self, terms):
        lines = []
        for nice_class in self.classes:
            kind = "good" if nice_class < 35 else "service"
            lines.append(f'<Class id="c{nice_class}" classNumber="{nice_class}" isGoodOrService="{kind}">')
            lines += [
                f'<GoodOrService id="{self._id(number)}" basicNumber="{number[2:]}"/>'
                for number in terms
                if int(number[:2]) == nice_class
            ]
            lines.append("</Class>")
        return "\n".join(lines)

    def translate(self, language, terms, notes=None):
        lines = ["<ClassesTexts>"]
        for number in self.classes:
            heading = f"<Heading><HeadingItem>Things of kind {number}</HeadingItem></Heading>"
            note = f"<ExplanatoryNote>{(notes or {}).get(number, '')}</ExplanatoryNote>"
            lines.append(f'<ClassTexts idRef="c{number}">{heading}{note}</ClassTexts>')
        lines += ["</ClassesTexts>", "<GoodsAndServicesTexts>"]
        lines += [
            f'<GoodOrServiceTexts idRef="{self._id(number)}">{indications(text)}</GoodOrServiceTexts>'
            for number, text in terms.items()
        ]
        return self.write("ClassificationTexts", "\n".join([*lines, "</GoodsAndServicesTexts>"]), language)

    def write(self, root, body, language="en"):
        """The body begins on line 3."""
        attributes = f'edition="12" version="{self.year}" dateInForce="{self.year}-01-01"'
        attributes += f' dateOfGeneration="{self.year - 1}-06-01"'
        attributes += f' language="{language}"' if language else ""
        file = self.folder / f"{root}-{self.year}-{language or 'all'}.xml"
        declaration = '<?xml version="1.0" encoding="UTF-8"?>'
        text = f'{declaration}\n<{root} xmlns="{NAMESPACE}" {attributes}>\n{body}\n</{root}>\n'
        file.write_text(text, encoding="utf-8")
        return file

    def groups(self, members, titles=None):
        """`members` maps each group's number to the ids that it refers to."""
        structure = [
            f'<HierarchyGroup id="g{number}" groupNumber="{number}">'
            + "".join(f'<Ref idRef="{own_id}"/>' for own_id in ids)
            + "</HierarchyGroup>"
            for number, ids in members.items()
        ]
        texts = [f'<Title idRef="g{n}">{(titles or {}).get(n, f"Group title {n}")}</Title>' for n in members]
        self.write("HierarchyGroupsTexts", "\n".join(texts))
        return self.write("HierarchyGroupsStructure", "\n".join(structure), language=None)

    def pictures(self, **files):
        body = "\n".join(f'<Illustration id="{key}" file="{name}"/>' for key, name in files.items())
        return self.write("IllustrationsIndex", body, language=None)


def indications(text):
    if text.startswith("<Indication"):
        return text
    main, *synonyms = (f"<Label>{escape(label)}</Label>" for label in text.split(" / "))
    return f"<Indication>{main}</Indication>" + "".join(
        f"<SynonymIndication>{synonym}</SynonymIndication>" for synonym in synonyms
    )


def sorted_on(label, expression, *alternates):
    others = "".join(f"<AlternateSortExpression>{each}</AlternateSortExpression>" for each in alternates)
    main = f"<Label>{label}</Label><SortExpression>{expression}</SortExpression>"
    return f"<Indication>{main}{others}</Indication>"


def includes(*items):
    return f"<IncludesInParticular>{''.join(f'<Include>{i}</Include>' for i in items)}</IncludesInParticular>"


def write_v1(folder, year, name, root, body, language="en"):
    folder.mkdir(parents=True, exist_ok=True)
    attributes = f'dateInForce="{year}-01-01" dateOfGeneration="{year - 1}-08-22"'
    attributes += f' language="{language}"' if language else ""
    text = f"<{root} {attributes}>\n{body}\n</{root}>".replace("<", "<nice:").replace("<nice:/", "</nice:")
    file = folder / f"{year}0101-{f'{language}-' if language else ''}{name}-{year - 1}0822.xml"
    file.write_text(text.replace(" ", ' xmlns:nice="urn:example:nice" ', 1), encoding="utf-8")
    return file


def v1_edition(folder, terms=TERMS, year=2012):
    body = [
        f'<GoodOrService basicNumber="{n}">{indications(text)}</GoodOrService>' for n, text in terms.items()
    ]
    write_v1(folder, year, "indications", "Indications", "\n".join(body))
    classes = [
        f'<Class classNumber="{n}"><ClassHeading><HeadingItem>Things of kind {n}</HeadingItem></ClassHeading>'
        "</Class>"
        for n in sorted({int(number[:2]) for number in (*TERMS, *terms)})
    ]
    name = "class_headings_and_explanatory_notes"
    write_v1(folder, year, name, "ClassHeadingsExplanatoryNotes", "\n".join(classes))


def edit(file, old, new):
    text = file.read_text(encoding="utf-8")
    assert old in text, f"{old} is not in {file}"
    file.write_text(text.replace(old, new), encoding="utf-8")


def line_of(file, text):
    return file.read_text(encoding="utf-8").partition(text)[0].count("\n") + 1


def picture(size=(40, 30), colour="teal", kind="PNG"):
    data = io.BytesIO()
    Image.new("RGB", size, colour).save(data, kind)
    return data.getvalue()


def zipped(members):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return data.getvalue()
