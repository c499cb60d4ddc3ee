"""A document as LaTeX that compiles with pdflatex and the standard packages."""

import re
from functools import lru_cache

from seacalc.engine.drawing.symbols import GREEK
from seacalc.engine.sheet.document import (
    Block,
    Bullets,
    Cover,
    Document,
    Equation,
    Heading,
    Mark,
    Math,
    Paragraph,
    Part,
    Strong,
    Table,
    Text,
    printable,
)
from seacalc.engine.sheet.layout import SHEET_NUMBER, cover_tables, title_rows

_PREAMBLE = r"""\usepackage{iftex}
\ifPDFTeX\usepackage[T1]{fontenc}\fi
\usepackage{lmodern,amsmath,array,longtable,fancyhdr}
\usepackage[hmargin=18mm,vmargin=12mm,includeheadfoot,headsep=5mm]{geometry}
\setlength{\parindent}{0pt}
\setlength{\parskip}{4pt}
\setlength{\LTleft}{0pt}
\setlength{\extrarowheight}{1.5pt}
\setcounter{secnumdepth}{0}
\binoppenalty=10000 \relpenalty=10000
\newcommand{\side}{\penalty0\relax}
\newcommand{\piece}{\penalty500\relax}
% A line of working: its description, its source, and its maths.
\newcommand{\step}[3]{\par\begin{minipage}[t]{0.81\linewidth}\raggedright\lineskip=4pt\lineskiplimit=3pt
  {\small\strut#1}\par\hangindent=2.5em\hspace*{1em}#3\end{minipage}\hfill
  \begin{minipage}[t]{0.17\linewidth}\raggedleft\footnotesize#2\end{minipage}\par}
% A box of the title block: its width in twelfths, its label and its text.
\newcommand{\entry}[3]{\hspace{3pt}\parbox[t]{\dimexpr\textwidth*#1/12-6.6pt}{\raggedright
  {\tiny\rule{0pt}{7pt}#2}\\\small\strut#3\strut}\hspace{3pt}\vrule}"""
_OPENING = r"""\sbox0{\titleblock{1}}
\geometry{headheight=\dimexpr\ht0+\dp0+5pt}
\pagestyle{fancy}\fancyhf{}\renewcommand{\headrulewidth}{0pt}
\fancyhead[L]{\titleblock{\thepage\ of \pageref{end}}}
\begin{document}"""
_LETTER, _PADDING = 0.0098, 0.025  # As shares of the line.
_UNSEEN = re.compile(r"(?<=\\[a-z])[a-z]+|[\\{}$^_]")
_SECTIONS = {1: "section", 2: "subsection", 3: "subsubsection"}
_ESCAPES = {character: "\\" + character for character in "&%$#_{}"} | {
    "\\": r"\textbackslash{}",
    "~": r"\textasciitilde{}",
    "^": r"\textasciicircum{}",
    "<": r"\textless{}",
    ">": r"\textgreater{}",
    "`": r"\textasciigrave{}",
    '"': r"\textquotedbl{}",
    "[": "{[}",
    "*": "{*}",
    "−": "$-$",
    "≤": r"$\leq$",
    "≥": r"$\geq$",
    "′": "$'$",
    "″": "$''$",
    "|": r"\textbar{}",
    "'": r"\textquotesingle{}",
    "⁴": "$^4$",
    "√": r"$\surd$",
    "≈": r"$\approx$",
    "≠": r"$\neq$",
    "∞": r"$\infty$",
    "π": r"$\pi$",
}
_ESCAPES |= {letter: f"$\\{name}$" for name, letter in GREEK.items()}
_TABLE = str.maketrans(_ESCAPES | {"\n": r"\leavevmode\newline{}"})


def latex_of(document: Document) -> str:
    """The number of sheets, and a pack's page numbers, appear when it is compiled a second time."""
    parts = [
        rf"\documentclass[{document.paper.lower()}paper,10pt]{{article}}",
        _PREAMBLE,
        _title_block(document),
        _OPENING,
        rf"\fancyfoot[L]{{\scriptsize {_escaped(document.footer)}}}",
        r"\vspace*{25mm}" * document.has_cover + rf"{{\Large\bfseries {_escaped(document.title)}\par}}",
        *(_block(each) for block in document.blocks for each in (*_facts(document, block), block)),
        "\\label{end}\n\\end{document}\n",
    ]
    return "\n".join(parts)


def _facts(document: Document, block: Block) -> list[Table]:
    return cover_tables(document, block) if isinstance(block, Cover) else []


def _title_block(document: Document) -> str:
    lines = [r"\newcommand{\titleblock}[1]{\vbox{\hrule"]
    for row in title_rows(document):
        lines.append(r"\hbox to\textwidth{\vrule%")
        for label, text, span in row:
            entry = "#1" if label == SHEET_NUMBER else _escaped(text)
            lines.append(rf"  \entry{{{span}}}{{{_escaped(label)}}}{{{entry}}}%")
        lines.append(r"\hss}\hrule")
    return "\n".join(lines) + "}}"


@lru_cache(maxsize=4096)
def _escaped(text: str) -> str:
    return re.sub(r"([-,])(?=\1)", r"\1{}", printable(text).translate(_TABLE))


def _text(text: Text) -> str:
    if not text:
        return ""
    if len(text) == 1 and not isinstance(only := text[0], Strong):
        return _escaped(only) if isinstance(only, str) else f"${only[0]}$"
    return "".join(
        [
            _escaped(part)
            if isinstance(part, str)
            else f"${part.latex}$"
            if isinstance(part, Math)
            else rf"\llap{{\textbf{{{_escaped(part.text)}}}\,\vrule\hspace{{8pt}}}}"
            if isinstance(part, Mark)
            else rf"\textbf{{{_escaped(part.text)}}}"
            for part in text
        ]
    )


def _block(block: Block) -> str:
    match block:
        case Equation(description, sides, source):
            maths = r" \side ".join(map(r" \piece ".join, sides))
            return rf"\step{{{_text(description)}}}{{{_escaped(source)}}}{{$\displaystyle {maths}$}}"
        case Heading(text, level):
            return rf"\{_SECTIONS[level]}*{{{_text(text)}}}"
        case Paragraph(text, source):
            return _text(text) + (rf" {{\footnotesize({_escaped(source)})}}" if source else "") + r"\par"
        case Bullets(items):
            return "\n".join(
                [r"\begin{itemize}", *(rf"\item {_text(item)}" for item in items), r"\end{itemize}"]
            )
        case Table():
            return _table(block)
        case Cover(contents):
            lines = (rf"{_escaped(title)}\dotfill\pageref{{part{n}}}\par" for n, title in enumerate(contents))
            return "\n".join([r"\section*{Contents}", *lines])
        case Part(title, number, new_page):
            start = r"\clearpage" if new_page else r"\bigskip"
            label = "" if number is None else rf"\label{{part{number}}}"
            return rf"{start}{{\Large\bfseries {_escaped(title)}{label}\par}}\nopagebreak"
    return ""


def _table(table: Table) -> str:
    cells = [[*map(_text, row)] for row in (table.header, *table.rows)]
    columns = _columns(table.align, [max(map(_width, column)) for column in zip(*cells, strict=True)])
    header, *rows = [" & ".join(row) + r" \\*" for row in cells]
    if len(rows) > 15:
        rows = [row.removesuffix("*") for row in rows]
    caption = (
        rf"\multicolumn{{{len(table.align)}}}{{l}}{{\emph{{{_text(table.caption)}}}}} \\"
        if table.caption
        else ""
    )
    opening = rf"{{\small\begin{{longtable}}{{{columns}}}{caption}\hline {header}\hline\endhead"
    return "\n".join([opening, *rows, r"\hline\end{longtable}}"])


@lru_cache(maxsize=4096)
def _width(latex: str) -> float:
    """A generous guess, as a share of the line."""
    return _LETTER * len(_UNSEEN.sub("", latex)) + _LETTER


def _columns(align: str, widths: list[float]) -> str:
    """The columns of text wrap only if they must, and the longest of them give up the most."""
    fixed = sum(width for letter, width in zip(align, widths, strict=True) if letter != "p")
    room, count = max(1 - _PADDING * len(align) - fixed, 0.2), align.count("p")
    for width in sorted(width for letter, width in zip(align, widths, strict=True) if letter == "p"):
        if count > 1 and width < room / count:
            room, count = room - width, count - 1
    return "".join(
        rf">{{\raggedright\arraybackslash}}p{{{min(width, room / count):.3f}\linewidth}}"
        if letter == "p"
        else letter
        for letter, width in zip(align, widths, strict=True)
    )
