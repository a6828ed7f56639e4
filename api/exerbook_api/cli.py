"""The `exerbook` command. Each subcommand imports only what it needs, to start quickly."""

import json
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from enum import StrEnum
from io import TextIOWrapper
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

import exerbook
from exerbook.core import registry
from exerbook.core.documents import read_file
from exerbook.core.errors import Refusal, refusal
from exerbook.core.models import Inputs
from exerbook.core.text import Lang, Text, excerpt, language

if TYPE_CHECKING:
    from exerbook_site.own.folder import Folder

MOST_WARNINGS = 20

app = typer.Typer(no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False, rich_markup_mode=None)


class Language(StrEnum):
    en = "en"
    tr = "tr"


AsJson = Annotated[bool, typer.Option("--json", help="Print JSON, as the API gives it.")]
InLanguage = Annotated[Language, typer.Option(help="The language of labels and messages.")]
CalculatorId = Annotated[str, typer.Argument(metavar="ID", help="A calculator's id, as `exerbook list` shows it.")]
OwnPages = Annotated[
    Path | None,
    typer.Option(
        "--kb", metavar="DIR", envvar="EXERBOOK_KB", help="A folder of your own Markdown pages. It is only read."
    ),
]
Values = Annotated[
    list[str] | None,
    typer.Argument(
        metavar="[FILE] [NAME=VALUE]...",
        help="A YAML or JSON file of inputs, and values that override it. NAME= leaves one out.",
    ),
]


def _print_version(wanted: bool) -> None:
    if wanted:
        print(f"exerbook {exerbook.__version__}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[bool, typer.Option("--version", callback=_print_version, help="Print the version.")] = False,
) -> None:
    """An exergy handbook that computes."""


@contextmanager
def _refusals(lang: Lang | None, as_json: bool) -> Iterator[None]:
    """A refusal goes to standard error, with --json also to standard output, and the exit status is 1."""
    try:
        yield
    except Refusal as refused:
        refused.lang = lang or refused.lang
        print(refused, file=sys.stderr)
        if as_json:
            from exerbook_api.replies import problem_details

            print(problem_details(refused).model_dump_json(indent=2))
        raise typer.Exit(1) from None


@contextmanager
def _build_errors() -> Iterator[None]:
    from exerbook_site.build import BuildError

    try:
        yield
    except BuildError as error:
        print(f"The site was not built.\n{error}", file=sys.stderr)
        raise typer.Exit(1) from None


def _use_folder(kb: Path | None) -> "Folder | None":
    if kb is None:
        return None
    from exerbook_api.handbook import use_folder

    with _refusals(None, False):
        folder = use_folder(kb)
    findings = folder.findings if folder else []
    # Here every fault is only a warning, and the same few would otherwise hide the rest.
    for finding in sorted(findings, key=lambda item: "related_files" in item.message.en)[:MOST_WARNINGS]:
        print(replace(finding, is_error=False).show("en"), file=sys.stderr)
    if len(findings) > MOST_WARNINGS:
        print(f"… and {len(findings) - MOST_WARNINGS} more. `exerbook check` lists them all.", file=sys.stderr)
    return folder


def _inputs(arguments: list[str] | None, model: type[Inputs] = Inputs) -> dict[str, object]:
    files: list[str] = []
    overrides: dict[str, object] = {}
    for argument in arguments or ():
        name, equals, value = argument.partition("=")
        if not equals or "/" in name or "\\" in name:
            files.append(argument)
        elif name.strip() in overrides:
            raise refusal(excerpt(name), Text("This field is given twice.", "Bu alan iki kez verilmiş."))
        else:
            overrides[name.strip()] = value.strip() or None
    strays = files[1:] or [file for file in files if overrides and "." not in file and not Path(file).exists()]
    if strays:
        message = Text(
            'Expected NAME=VALUE or a single file. Put a value and its unit in quotes: power="323 kW".',
            'AD=DEĞER ya da tek bir dosya bekleniyor. Değeri birimiyle birlikte tırnak içine alın: power="323 kW".',
        )
        raise refusal(excerpt(strays[0]), message)
    return (model.from_document(read_file(Path(files[0]))) if files else {}) | overrides


@app.command()
def serve(
    host: Annotated[str, typer.Option(help="The address to listen on.")] = "127.0.0.1",
    port: Annotated[int, typer.Option(min=0, max=65535)] = 8000,
    workers: Annotated[int, typer.Option(min=1, help="The number of processes.")] = 1,
    allow_host: Annotated[
        list[str] | None, typer.Option(metavar="NAME", help="A further name under which clients may reach /mcp.")
    ] = None,
    kb: OwnPages = None,
) -> None:
    """Serve the site and the API on one port."""
    import uvicorn

    from exerbook_site.build import cached_site

    def meanwhile() -> None:
        from exerbook_api.app import prepare_questions

        if workers == 1:
            prepare_questions()

    with _build_errors():
        own_pages = _use_folder(kb)
        cached_site(announce=lambda: print("Building the site …", file=sys.stderr), own=own_pages, meanwhile=meanwhile)
    # The workers are processes of their own, and read these from here.
    os.environ["EXERBOOK_KB"] = str(kb or "")
    own = [] if host in ("0.0.0.0", "::") else [f"[{host}]" if ":" in host else host]
    os.environ["EXERBOOK_HOSTS"] = ",".join([os.environ.get("EXERBOOK_HOSTS", ""), *own, *(allow_host or ())])
    uvicorn.run("exerbook_api.app:create_app", factory=True, host=host, port=port, workers=workers)


@app.command()
def mcp(kb: OwnPages = None) -> None:
    """Serve the handbook to an assistant, by MCP over standard input and output."""
    from exerbook_api.assistants.mcp_server import serve_stdio

    _use_folder(kb)
    serve_stdio()


@app.command("list")
def list_calculators(lang: InLanguage = Language.en, as_json: AsJson = False, kb: OwnPages = None) -> None:
    """List the calculators."""
    _use_folder(kb)
    calculators = registry.offered().values()
    if as_json:
        print(
            json.dumps(
                {"calculators": [item.summary(language(lang)) for item in calculators]}, indent=2, ensure_ascii=False
            )
        )
    else:
        from exerbook_api.terminal import print_list

        print_list(calculators, language(lang))


@app.command()
def describe(
    calculator: CalculatorId, lang: InLanguage = Language.en, as_json: AsJson = False, kb: OwnPages = None
) -> None:
    """Show a calculator's inputs, results and worked example."""
    _use_folder(kb)
    with _refusals(language(lang), as_json):
        found = registry.get(calculator)
    if as_json:
        print(json.dumps(found.describe(language(lang)), indent=2, ensure_ascii=False))
    else:
        from exerbook_api.terminal import print_description

        print_description(found, language(lang))


@app.command()
def run(
    calculator: CalculatorId,
    values: Values = None,
    lang: InLanguage = Language.en,
    steps: Annotated[bool, typer.Option("--steps", help="Show each equation with its numbers.")] = False,
    as_json: AsJson = False,
    kb: OwnPages = None,
) -> None:
    """Run a calculator."""
    _use_folder(kb)
    with _refusals(language(lang), as_json):
        found = registry.get(calculator)
        done = found.calculate(_inputs(values, found.input_model))
    if as_json:
        print(done.result(language(lang)).model_dump_json(indent=2))
    else:
        from exerbook_api.terminal import print_calculation

        print_calculation(done, language(lang), steps=steps)


@app.command()
def ask(
    question: str,
    values: Values = None,
    lang: Annotated[Language | None, typer.Option(help="The reply's language; by default the question's.")] = None,
    as_json: AsJson = False,
    kb: OwnPages = None,
) -> None:
    """Ask the handbook a question, with or without inputs."""
    _use_folder(kb)
    from exerbook_api.questions.ask import ask as answer_to

    chosen = language(lang) if lang else None
    with _refusals(chosen, as_json):
        answer, done = answer_to(question, _inputs(values), chosen)
    if as_json:
        print(answer.model_dump_json(indent=2))
    else:
        from exerbook_api.terminal import print_answer

        print_answer(answer, done)


@app.command()
def build(
    out: Annotated[Path, typer.Argument(metavar="OUT", help="A new or empty folder, or an earlier build.")],
    kb: OwnPages = None,
) -> None:
    """Build the static site. It shows formulas and worked examples without the API."""
    from exerbook_site.build import build_site

    with _build_errors():
        build_site(out, own=_use_folder(kb))
    print(f"Built the site in {out}")


@app.command()
def check(
    folder: Annotated[Path | None, typer.Argument(metavar="[DIR]", help="Left out, the handbook itself.")] = None,
    lang: InLanguage = Language.en,
) -> None:
    """Report what is wrong in a folder of pages, by file and line. The exit status is 1 if there are errors."""
    from exerbook_site.build import cached_site
    from exerbook_site.own import check as checking
    from exerbook_site.own.folder import Folder

    if folder is None:
        with _build_errors():
            cached_site()  # a build runs every check
        print("The handbook's own pages are sound.")
        return
    with _refusals(language(lang), False):
        own = Folder(folder)
    findings = checking.check(own)
    errors = sum(finding.is_error for finding in findings)
    total = Text(
        "Pages: {pages}, errors: {errors}, warnings: {others}", "Sayfa: {pages}, hata: {errors}, uyarı: {others}"
    )
    summary = total.fill(pages=len(own.pages), errors=errors, others=len(findings) - errors)
    print(*(finding.show(language(lang)) for finding in findings), summary[language(lang)], sep="\n")
    raise typer.Exit(bool(errors))


def main() -> None:
    # Redirected on Windows, the streams would use a code page that lacks these letters and signs.
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
    app()
