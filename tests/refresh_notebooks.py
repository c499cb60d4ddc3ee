"""Rerun notebooks and store the outputs that nbval compares: python -m tests.refresh_notebooks FILE...

Read the diff afterwards. Of a cell tagged nbval-ignore-output, such as a sheet or a dashboard, only a
dashboard's still picture is stored.
"""

import sys

import nbformat
from nbclient import NotebookClient

for path in sys.argv[1:]:
    notebook = nbformat.read(path, as_version=4)
    NotebookClient(notebook, record_timing=False, store_widget_state=False).execute()
    notebook.metadata.pop("language_info", None)
    for cell in notebook.cells:
        if "nbval-ignore-output" in cell.metadata.get("tags", ()):
            cell.outputs = [each for each in cell.outputs if "seacalc_still" in each.get("metadata", {})]
            cell.execution_count = cell.execution_count if cell.outputs else None
    nbformat.write(notebook, path)
