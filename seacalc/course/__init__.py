"""The course's exercises: `Exercises` for a student; `Assignment` and `answer_key` for a lecturer."""

from seacalc.course.answer_key import answer_key
from seacalc.course.assignment import Assignment
from seacalc.course.exercises import Exercises
from seacalc.course.problem import Problem
from seacalc.course.sketch import sketch

__all__ = ["Assignment", "Exercises", "Problem", "answer_key", "sketch"]
