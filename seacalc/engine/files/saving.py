"""Write a document to a file, in the format that the file's ending names."""

import errno
import os
import secrets
import shutil
import signal
import stat
import sys
import threading
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from seacalc.engine.core.errors import InputError
from seacalc.engine.files import originals
from seacalc.engine.sheet.document import Document
from seacalc.engine.sheet.html import page_of
from seacalc.engine.sheet.latex import latex_of
from seacalc.engine.sheet.pdf import pdf_of
from seacalc.engine.sheet.word import word_of

WRITERS: dict[str, Callable[[Document], bytes]] = {
    ".pdf": pdf_of,
    ".docx": word_of,
    ".html": lambda document: page_of(document).encode(),
    ".tex": lambda document: latex_of(document).encode(),
}


def save_document(document: Document, path: str | os.PathLike[str]) -> None:
    """Write any document, in the format that the path's ending names."""
    target = Path(path).expanduser()
    write_whole(target, WRITERS[ending_of(target)](document))


def ending_of(target: Path, others: Sequence[str] = ()) -> str:
    """The file's ending, which must be a document's or one of the `others`."""
    *most, last = endings = (*WRITERS, *others)
    if target.suffix.lower() not in endings:
        raise InputError(f"Cannot save '{target.name}': its name must end in {', '.join(most)} or {last}.")
    return target.suffix.lower()


def refuse_to_replace(target: Path) -> None:
    """A file that is locked, or a table or a record that was read, stays as it is."""
    if target.is_file() and not (target.stat().st_mode & stat.S_IWUSR and os.access(target, os.W_OK)):
        raise PermissionError(errno.EACCES, "The file is read-only", str(target))
    if (what := originals.read_as(target)) not in ("", originals.CASE_FILE):
        raise InputError(
            f"{target} was read as {what.lower()}, which saving would replace. Give it another name."
        )


def write_whole(target: Path, content: bytes) -> None:
    """Write beside the file and then swap, so that a failure leaves the old one as it was."""
    refuse_to_replace(target)
    real = target.resolve()
    draft = real.with_name(f".seacalc-{secrets.token_hex(4)}.part")
    with exiting_on_terminate():
        try:
            with draft.open("xb") as file:
                file.write(content)
                file.flush()
                os.fsync(file.fileno())
            if real.is_file():
                shutil.copymode(real, draft)
            draft.replace(real)
        except OSError as error:
            raise OSError(error.errno, error.strerror, str(target)) from None
        finally:
            if os.path.exists(draft):
                draft.unlink()


@contextmanager
def exiting_on_terminate() -> Iterator[None]:
    """SIGTERM would end the process at once. As an exit, it lets a draft be removed first."""
    is_free = threading.current_thread() is threading.main_thread()
    is_free = is_free and signal.getsignal(signal.SIGTERM) is signal.SIG_DFL
    if is_free:
        signal.signal(signal.SIGTERM, lambda number, _: sys.exit(128 + number))
    try:
        yield
    finally:
        if is_free:
            signal.signal(signal.SIGTERM, signal.SIG_DFL)
