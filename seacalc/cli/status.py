"""Exit statuses."""

PASSED, FAILED, BAD_INPUT = 0, 1, 2
INTERRUPTED = 130
