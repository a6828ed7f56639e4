"""Finding and decoding a folder's files, without leaving it."""

import codecs
import os
from collections.abc import Iterator
from pathlib import Path

from exerbook.core.text import Text
from exerbook_site.own.findings import Finding

MAX_FILE_BYTES = 5_000_000
PAGE_SUFFIXES, IMAGE_SUFFIXES = (".md", ".markdown"), (".png", ".jpg", ".jpeg", ".gif", ".webp")

_OUTSIDE = Text(
    "Left out: it is a link that leads outside the folder, or to nothing.",
    "Alınmadı: klasörün dışına çıkan ya da hiçbir yere gitmeyen bir bağ.",
)
_LINKED_FOLDER = Text("Left out: links to folders are not followed.", "Alınmadı: klasör bağları izlenmez.")
_UNREADABLE = Text("Left out: it cannot be read ({cause}).", "Alınmadı: okunamıyor ({cause}).")
_TOO_LARGE = Text("Left out: it is larger than 5 MB.", "Alınmadı: 5 MB'tan büyük.")
_BAD_NAME = Text(
    "Left out: its name has characters that no address can hold.",
    "Alınmadı: adında, bir adreste bulunamayacak karakterler var.",
)
_NOT_TEXT = Text("Left out: it is not text.", "Alınmadı: metin dosyası değil.")
_GUESSED = Text(
    "It is not UTF-8, and was read as Windows-1254. If its letters look wrong, save it as UTF-8.",
    "UTF-8 değil; Windows-1254 olarak okundu. Harfler bozuk görünüyorsa UTF-8 olarak kaydedin.",
)


def read_files(root: Path, findings: list[Finding]) -> Iterator[tuple[str, bytes]]:
    """Each page and image under the resolved `root`, by its relative path. Hidden files and folders are passed over."""

    def unreadable(error: OSError) -> None:
        findings.append(Finding(os.path.relpath(error.filename, root), 1, _UNREADABLE.fill(cause=error.strerror or "")))

    for folder, folders, files in os.walk(root, onerror=unreadable):
        folders[:] = sorted(name for name in folders if not name.startswith("."))
        for path in (Path(folder, name) for name in folders):
            if path.is_symlink():
                findings.append(Finding(path.relative_to(root).as_posix(), 1, _LINKED_FOLDER, is_error=False))
        for path in (Path(folder, name) for name in sorted(files)):
            if path.name.startswith(".") or path.suffix.lower() not in (*PAGE_SUFFIXES, *IMAGE_SUFFIXES):
                continue
            name, real = path.relative_to(root).as_posix(), Path(os.path.realpath(path))
            try:
                if not real.is_relative_to(root) or not real.is_file():
                    findings.append(Finding(name, 1, _OUTSIDE, is_error=False))
                elif not name.isprintable() or "\\" in name:
                    findings.append(Finding(name, 1, _BAD_NAME))
                elif real.stat().st_size > MAX_FILE_BYTES:
                    findings.append(Finding(name, 1, _TOO_LARGE))
                else:
                    yield name, real.read_bytes()
            except OSError as error:
                unreadable(error)


def decode(name: str, data: bytes, findings: list[Finding]) -> str | None:
    """With every line ending as \\n. None if it is not text."""
    start = data[:2000]
    if data.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        encoding = "utf-32"
    elif data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        encoding = "utf-16"
    elif start.count(0) > len(start) / 4:  # UTF-16 with no mark
        encoding = "utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be"
    else:
        encoding = "utf-8-sig"
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as error:
        if encoding != "utf-8-sig" or b"\0" in data:
            text = "\0"
        else:
            findings.append(Finding(name, data.count(b"\n", 0, error.start) + 1, _GUESSED, is_error=False))
            text = data.removeprefix(codecs.BOM_UTF8).decode("cp1254", errors="replace")
    if "\0" in text:
        findings.append(Finding(name, 1, _NOT_TEXT))
        return None
    return text.replace("\r\n", "\n").replace("\r", "\n")
