"""Run recorded operations over arrays: only those that the outputs need, and each only once."""

import math
import os
from collections.abc import Callable, Mapping, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from seacalc.engine.core.arithmetic import Node, in_order
from seacalc.engine.core.operations import OPERATIONS
from seacalc.engine.core.tailor import tailored

# Elements worked at a time, so that the intermediate arrays stay in the processor's cache.
BLOCK = 32_768
_SEARCH_BLOCK = 4096  # A search tries dozens of values for each element.
_MOST_THREADS = 8
TAILORED_FROM = 200_000  # Elements.


class Kernel:
    """A straight-line numpy program for some outputs, which may be nodes or constants."""

    def __init__(self, outputs: Sequence[Any]) -> None:
        self._nodes = outputs
        self._slots: list[Any] = []
        self._slot_of: dict[object, int] = {}
        self.inputs: dict[str, int] = {}
        self._block = BLOCK
        program: list[tuple[Callable[..., Any], tuple[int, ...], int]] = []
        for node in in_order(outputs):
            self._place(node, program)
        self._outputs = [self._slot(output) for output in outputs]
        last_use = {slot: index for index, (_, used, _) in enumerate(program) for slot in used}
        self._program = [
            (function, used, slot, [s for s in used if last_use[s] == i and s not in self._outputs])
            for i, (function, used, slot) in enumerate(program)
        ]

    def __call__(self, inputs: Mapping[str, Any]) -> list[Any]:
        """The outputs for inputs that broadcast together, all at once."""
        slots = self._slots.copy()
        for name, slot in self.inputs.items():
            slots[slot] = np.asarray(inputs[name], dtype=float)
        with np.errstate(all="ignore"):
            for function, used, slot, finished in self._program:
                slots[slot] = function(*[slots[each] for each in used])
                for each in finished:
                    slots[each] = None
        return [slots[slot] for slot in self._outputs]

    def in_blocks(self, inputs: Mapping[str, Any], shape: tuple[int, ...]) -> list[NDArray[Any]]:
        """The outputs as arrays of this shape, in memory that does not grow with the program."""
        if math.prod(shape) < TAILORED_FROM:
            return self._in_blocks(inputs, shape)
        # glibc would hand each block's memory back, and fault it in again, until a large one is freed.
        np.empty(64 * BLOCK)
        return Kernel(tailored(self._nodes, inputs))._in_blocks(inputs, shape)

    def _in_blocks(self, inputs: Mapping[str, Any], shape: tuple[int, ...]) -> list[NDArray[Any]]:
        size = math.prod(shape)
        spread = {name: np.broadcast_to(inputs[name], shape) for name in self.inputs}
        flat = {name: array.reshape(-1) for name, array in spread.items() if array.flags.c_contiguous}
        blocks = [slice(start, start + self._block) for start in range(0, max(size, 1), self._block)]
        results: list[NDArray[Any]] = []

        def work(block: slice) -> None:
            outputs = self({name: flat.get(name, array.flat)[block] for name, array in spread.items()})
            if not results:
                results.extend(np.empty(size, np.result_type(each)) for each in outputs)
            for result, output in zip(results, outputs, strict=True):
                result[block] = output

        work(blocks[0])
        _share_out(work, blocks[1:])
        return [result.reshape(shape) for result in results]

    def _place(self, node: Node, program: list[Any]) -> None:
        used = tuple(self._slot(operand) for operand in node.operands)
        same_work = (node.operator, used)
        if same_work not in self._slot_of:
            slot = self._slot_of[same_work] = len(self._slots)
            self._slots.append(None)
            if not isinstance(node.operator, str):
                program.append((node.operator, used, slot))
                if not getattr(node.operator, "is_quick", False):
                    self._block = _SEARCH_BLOCK
            elif used:
                program.append((OPERATIONS[node.operator].array, used, slot))
            else:
                self.inputs[node.operator] = slot
        self._slot_of[node] = self._slot_of[same_work]

    def _slot(self, operand: Any) -> int:
        if isinstance(operand, Node):
            return self._slot_of[operand]
        if repr(operand) not in self._slot_of:
            self._slot_of[repr(operand)] = len(self._slots)
            self._slots.append(operand)
        return self._slot_of[repr(operand)]


def _threads() -> int:
    """One for each core that this process may use, unless SEACALC_THREADS says otherwise."""
    if (asked := os.environ.get("SEACALC_THREADS", "")).isdecimal():
        return int(asked)
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return min(cores or 1, _MOST_THREADS)


def _share_out(work: Callable[[slice], None], blocks: Sequence[slice]) -> None:
    """numpy lets go of the interpreter while it works, so threads can use every core."""
    if len(blocks) < 2 or (threads := _threads()) < 2:
        for block in blocks:
            work(block)
        return
    from concurrent.futures import ThreadPoolExecutor

    with ThreadPoolExecutor(threads) as pool:
        list(pool.map(work, blocks))
