"""Runs the heuristics of one Python file for a solver process. protocol.ts has the messages."""
import importlib.machinery
import importlib.util
import io
import json
import os
import sys
import threading
import time
import traceback

# This folder is searched only once, so that it hides none of the user's modules.
HERE = os.path.dirname(os.path.abspath(__file__))
sys.path.insert(0, HERE)
import puzzlebench

sys.path[:] = [folder for folder in sys.path if os.path.realpath(folder) != os.path.realpath(HERE)]

MOST_PRINTED_LINES = 20
LONGEST_TEXT = 1000


def send(kind, value):
    replies.write(kind + json.dumps(value).encode() + b"\n")
    replies.flush()


class Printed(io.RawIOBase):
    """Passes on the first lines that the plugin prints."""

    lines = 0
    unfinished = b""
    # A thread or a forked process could write into the middle of a reply.
    owner = (os.getpid(), threading.get_ident())

    def writable(self):
        return True

    def write(self, data):
        if self.lines < MOST_PRINTED_LINES and (os.getpid(), threading.get_ident()) == self.owner:
            *lines, rest = (self.unfinished + bytes(data)).split(b"\n")
            self.unfinished = rest[:LONGEST_TEXT]
            for line in lines[: MOST_PRINTED_LINES - self.lines]:
                send(b"#", line[:LONGEST_TEXT].decode(errors="replace"))
            self.lines += len(lines)
        return len(data)


def redirect_streams():
    nowhere = os.open(os.devnull, os.O_RDWR)
    for descriptor in (0, 1, 2):
        os.dup2(nowhere, descriptor)
    sys.stdout = sys.stderr = io.TextIOWrapper(
        Printed(), encoding="utf-8", errors="replace", newline="\n", write_through=True
    )


def end_with_parent(parent):
    """An endless heuristic never sees its input end. On Windows a job object does this work."""
    while os.getppid() == parent:
        time.sleep(0.5)
    os._exit(1)


class State(dict):
    """An object of JSON. Its fields can be read as state["x"] or as state.x."""

    def __getattr__(self, name):
        if name in self:
            return self[name]
        raise AttributeError("the state has no %s, but %s" % (name, ", ".join(self) or "nothing"))


def state_of(fields):
    # Real attributes are quicker than __getattr__, and let a field be called keys or items.
    state = State(fields)
    state.__dict__ = fields
    return state


class Plugin:
    def __init__(self):
        self.path = ""
        self.functions = []
        self.is_free = None
        # Where the heuristic that was called last is marked.
        self.line = None

    def owns(self, path):
        """Whether a file is the user's, and not a package's in a virtual environment beside it."""
        folder = os.path.join(os.path.dirname(self.path), "")
        if not path.startswith(folder):
            return False
        libraries = (os.path.dirname(os.__file__), HERE)
        is_library = any(path.startswith(os.path.join(one, "")) for one in libraries)
        return path == self.path or not (is_library or "-packages" in path[len(folder) :])

    def load(self, path):
        self.path = path
        folder, file = os.path.split(path)
        os.chdir(folder)
        sys.path.insert(0, folder)
        sys.argv = [path]
        name = os.path.splitext(file)[0]
        loader = importlib.machinery.SourceFileLoader(name, path)
        module = importlib.util.module_from_spec(importlib.util.spec_from_loader(name, loader))
        sys.modules.setdefault(name, module)
        loader.exec_module(module)
        marked = [one for one in puzzlebench._marked if one[1] is vars(module)]
        self.functions = [(function, line) for function, _, line, _ in marked]
        modules = list(sys.modules.values())
        files = {str(getattr(one, "__dict__", {}).get("__file__")) for one in modules}
        return {
            "heuristics": [declared for _, _, _, declared in marked],
            "files": [path, *sorted(filter(self.owns, files - {path}))],
        }

    def map(self, rows):
        height, width = len(rows), len(rows[0])
        self.is_free = lambda x, y: 0 <= x < width and 0 <= y < height and rows[y][x] == "."

    def estimate(self, index, state, has_map):
        if has_map:
            state["isFree"] = state["is_free"] = self.is_free
        function, self.line = self.functions[index]
        value = function(state)
        is_single = getattr(value, "size", 1) == 1 and not isinstance(value, str)
        if is_single and hasattr(value, "__float__"):
            return repr(float(value))
        return "%.40r" % (value,)

    def failure(self, error):
        """The exception, after the last place in the user's files that it passed."""
        places = [(one.filename, one.lineno) for one in traceback.extract_tb(error.__traceback__)]
        text = str(error)
        if isinstance(error, SyntaxError) and error.filename:
            places.append((error.filename, error.lineno))
            text = error.msg
        own = [place for place in places if self.owns(place[0])]
        return {
            "file": own[-1][0] if own else self.path,
            "line": own[-1][1] if own else self.line,
            "kind": type(error).__name__,
            "text": text[:LONGEST_TEXT],
        }


def serve():
    replies.write(b"\n")
    send(b"puzzlebench=", {"pid": os.getpid(), "program": sys.executable})
    redirect_streams()
    if os.name != "nt":
        threading.Thread(target=end_with_parent, args=(os.getppid(),), daemon=True).start()
    plugin = Plugin()
    decode = json.JSONDecoder(object_hook=state_of).raw_decode
    for line in requests:
        try:
            method, *arguments = decode(line.decode())[0]
            send(b"=", getattr(plugin, method)(*arguments))
        except BaseException as error:
            send(b"!", plugin.failure(error))
    os._exit(0)


# The processes of multiprocessing import this file too.
if __name__ == "__main__":
    # The pipes move to descriptors of their own, which no print, C library or subprocess writes to.
    requests = os.fdopen(os.dup(0), "rb")
    replies = os.fdopen(os.dup(1), "wb")
    serve()
