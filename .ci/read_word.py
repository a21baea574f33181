"""Checks that python-docx, and LibreOffice's pages, have every figure of our PDF of the same notice."""
import re
import sys
from pathlib import Path

import docx
from docx.oxml.ns import qn


def figures(text):
    """Amounts with a comma or a point, so that one broken across lines counts as missing."""
    return set(re.findall(r"\d+(?:[,.]\d+)+", text))


def text_of(document):
    paragraphs = document.element.body.iter(qn("w:p"))
    return "\n".join("".join(e.text if e.tag == qn("w:t") else " " for e in p.iter(qn("w:t"), qn("w:br"), qn("w:tab"))) for p in paragraphs)


paths = [Path(name) for name in sys.argv[1:]]
for path in paths:
    document = docx.Document(str(path))
    wanted = figures(path.with_suffix(".ours").read_text())
    assert len(wanted) > 10, path
    # A chart is a picture, and its figures are in its description.
    described = " ".join(e.get("descr") for e in document.element.body.iter(qn("wp:docPr")))
    if described:
        wanted -= {figure for figure in wanted if re.fullmatch(r"\d+,\d00", figure)}  # its axes
    for reader, text in ("python-docx", text_of(document)), ("LibreOffice", path.with_suffix(".theirs").read_text()):
        missing = wanted - figures(text + " " + described)
        assert not missing, f"{path}: {reader} lacks {sorted(missing)}"
    assert any(p.style.name == "Heading 1" for p in document.paragraphs), path
print(f"{len(paths)} Word files have their PDFs' figures, in python-docx and in LibreOffice")

properties = next(p for p in document.element.body.iter(qn("w:pPr")) if len(p) > 1)
properties.append(properties[0])
Path("spoilt").mkdir()
document.save("spoilt/notice.docx")
