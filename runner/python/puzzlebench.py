"""What a Python plugin imports. puzzlebench provides it, so there is nothing to install."""
import sys

__all__ = ["heuristic"]

# Each marked function, with the globals and the line of the file that marked it, and what it declares.
_marked = []


def heuristic(
    function=None, *, name=None, summary=None, puzzles=None, admissible=False, consistent=False
):
    """Marks a function of a state as a heuristic, and leaves the function as it is.

    name: the name in specs. The default is the function's, with - for _.
    summary: one line for `list`. The default is the first line of its docstring.
    puzzles: a list such as ["pancake"], or "all". The default is tiles.
    admissible: claims that it never estimates more than the true cost.
    consistent: claims that no move lowers it by more than the move's cost.
    """
    owner, line = sys._getframe(1).f_globals, sys._getframe(1).f_lineno
    if not isinstance(admissible, bool) or not isinstance(consistent, bool):
        raise TypeError("admissible and consistent must be True or False")

    def mark(function):
        if not callable(function):
            raise TypeError('write @heuristic(name="...") above a function')
        if not name and not getattr(function, "__name__", "").isidentifier():
            raise TypeError('this heuristic needs name="..."')
        declared = {
            "name": name or function.__name__.replace("_", "-"),
            "summary": summary or (function.__doc__ or "").strip().split("\n")[0],
            "admissible": admissible,
            "consistent": consistent,
        }
        if puzzles is not None:
            declared["puzzles"] = puzzles if isinstance(puzzles, str) else list(puzzles)
        _marked.append((function, owner, line, declared))
        return function

    return mark if function is None else mark(function)
