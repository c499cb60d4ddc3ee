"""Run Typst on a folder: python typesetting.py FOLDER LIBRARY OUTPUT.

It has a process to itself, since it keeps what it has laid out for as long as its process lives. It prints
the page on which each part starts, and then the number of pages.
"""

import sys

if __name__ == "__main__":
    folder, library, output = sys.argv[1:]
    sys.path[0] = library
    import typst

    compiler = typst.Compiler(f"{folder}/sheet.typ", root=folder, font_paths=typst.Fonts())
    compiler.compile(output=f"{folder}/{output}", format="pdf", pdf_tags=False)
    print(compiler.query("<place>", field="value") if output != "sheet.pdf" else "[]")
