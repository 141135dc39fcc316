"""Lines, errors and progress on the terminal, in one language."""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from mechdraft.language.messages import after_number, message, said

TASK_WIDTH = 32
_OWN_LETTERS = {"uk": "жґєії", "ru": "жёыэ"}


class Terminal:
    """It speaks English where the output's code page lacks the letters of the language."""

    def __init__(self, language: str = "en") -> None:
        try:
            for stream in (sys.stdout, sys.stderr):
                _OWN_LETTERS.get(language, "").encode(stream.encoding or "utf-8")
        except UnicodeEncodeError:
            language = "en"
        self.language = language

    def text(self, words: object) -> str:
        """Return a message, or an error, in the terminal's language."""
        return str(said(words, self.language))

    def unit(self, unit: str) -> str:
        """Return a unit as the language writes it."""
        return self.text(after_number(unit)).strip()

    def say(self, words: str = "") -> None:
        """Print a line on standard output."""
        print(self.text(words))

    def warn(self, words: str) -> None:
        """Print a warning on standard output."""
        self.say(message("warning: {text}", text=words))

    def error(self, error: Exception) -> None:
        """Print each line of an error on standard error."""
        for line in self.text(error).splitlines():
            print(self.text(message("error: {text}", text=line)), file=sys.stderr)

    @contextmanager
    def progress(self, lasting: bool = False) -> Iterator[Callable[[str, int, int], None]]:
        """A bar on a terminal, and otherwise a line for each task; both on standard error.

        `lasting` lines stay above it.
        """
        last = None

        def print_line(task: str, done: int, total: int) -> None:
            """Print a task, unless it has been shown within this tenth."""
            nonlocal last
            before, last = last, (task, 10 * done // total)
            if before != last:
                print(f"[{100 * done // total:3}%] {self.text(task)}", file=sys.stderr, flush=True)

        if not sys.stderr.isatty():
            yield print_line
            return
        from rich.console import Console
        from rich.markup import escape
        from rich.progress import Progress

        with Progress(console=Console(stderr=True), transient=True) as bar:
            job = bar.add_task(self.text(message("calculating")))

            def show(task: str, done: int, total: int) -> None:
                text = self.text(task)
                if lasting or (done == total and len(text) > TASK_WIDTH):  # a notice about the files
                    bar.console.out(text, highlight=False)
                bar.update(
                    job,
                    description=escape(f"{text[:TASK_WIDTH]:<{TASK_WIDTH}}"),
                    completed=done,
                    total=total,
                    refresh=True,
                )

            yield show
