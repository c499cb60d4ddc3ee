"""The table editor in real Chromium, in JupyterLab."""

import nbformat
from playwright.sync_api import expect

from tests.browser.driving import run_first_cell, served, shown

SOURCE = """
from seacalc import Calc, Check, Choice, Each, Formula, Input, TableInput
from seacalc.engine.dashboard import controls, table_control

controls.CONTROLS["table"] = table_control.TableControl
columns = [
    Input("d", "Thickness", "m", above=0),
    Choice("soil", "Soil", ["sand", "rock_fill"]),
    *(Input(name, name, "deg", optional=True) for name in ("phi", "delta")),
    Input("c", "Cohesion", "kPa", default=0),
    *(Input(name, name, "kN/m3", default=20) for name in ("gamma_d", "gamma_sat")),
]
factors = [Input(f"f_{name}", name, default=1) for name in "abcdefghi"]
Calc(
    "column",
    "A column of soil",
    inputs=[
        TableInput("profile", "Layers of fill", row="layer", columns=columns, inherits={"phi": "phi_f"}),
        TableInput("factors", "Factors", columns=factors),
        Input("phi_f", "Friction", "deg", default=30),
    ],
    steps=[Each("profile", Formula("p = gamma_d * d"), total={"s": "p"}), Check("s <= '900 kPa'", "Stress")],
    example={"profile": "d=4, phi=32.5, gamma_d=17.5; d=6, soil=rock_fill", "factors": "f_a=1.35; f_b=1.5"},
).dashboard()
"""


def test_layers_are_edited_in_place_in_a_narrow_panel(page, tmp_path):
    kernel = {"kernelspec": {"name": "python3", "display_name": "Python 3"}}
    notebook = nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell(SOURCE.strip())], metadata=kernel)
    nbformat.write(notebook, tmp_path / "00_a.ipynb")
    (tmp_path / "layers.csv").write_text("d [cm]\n" + "10\n" * 30)
    table = page.locator(".sc-input-profile")

    def enter(cell, text):
        table.locator(f".sc-cell-{cell} input").fill(text)
        table.locator(f".sc-cell-{cell} input").press("Enter")

    with served("lab", tmp_path) as address:
        run_first_cell(page, address, "00_a.ipynb")
        expect(shown(page, "s")).to_contain_text("190")
        page.add_style_tag(content=".sc-left { flex: 0 0 420px !important; }")
        enter("1-d", "200 cm")
        expect(table.locator(".sc-cell-1-d input")).to_have_value("2")
        table.get_by_text("Add a layer").click()
        expect(shown(page, "s")).to_contain_text("275")
        enter("3-d", "-1")
        expect(table.get_by_role("alert")).to_contain_text("In layer 3, d = -1 m is impossible")
        assert table.locator(".sc-grid").evaluate("grid => grid.scrollWidth <= grid.clientWidth")
        page.locator(".sc-left").screenshot(path=tmp_path / "panel.png")
        table.locator(".sc-remove-3").click()
        expect(shown(page, "s")).to_contain_text("155")
        with page.expect_file_chooser() as chooser:
            table.get_by_text("Upload").click()
        chooser.value.set_files(tmp_path / "layers.csv")
        expect(table.locator(".sc-summary")).to_contain_text("30 layers")
        expect(shown(page, "s")).to_contain_text("60")
        page.goto("about:blank")
