"""What the walls leave unchecked, in the words by which a pack finds the part that covers it."""

from seacalc.engine import NotChecked

GROUND_NOT_CHECKED = NotChecked("Overall stability against global slip.", "The risk of liquefaction.")
SEEPAGE_NOT_CHECKED = NotChecked("Piping by seepage.")
