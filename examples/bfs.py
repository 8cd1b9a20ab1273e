"""Breadth-first search, as an external solver for puzzlebench."""
import sys
from collections import deque

rows, cols, *numbers = map(int, sys.stdin.read().split())
start, goal = tuple(numbers[: rows * cols]), tuple(numbers[rows * cols :])
MOVES = {"U": (-1, 0), "L": (0, -1), "R": (0, 1), "D": (1, 0)}
BACK = {"U": "D", "L": "R", "R": "L", "D": "U"}

paths, queue, generated = {start: ""}, deque([start]), 1
while queue and goal not in paths:
    board = queue.popleft()
    row, col = divmod(board.index(0), cols)
    for move, (down, right) in MOVES.items():
        on_board = 0 <= row + down < rows and 0 <= col + right < cols
        if goal in paths or not on_board or paths[board].endswith(BACK[move]):
            continue
        child = list(board)
        target = (row + down) * cols + col + right
        child[row * cols + col], child[target] = child[target], 0
        generated += 1
        if tuple(child) not in paths:
            paths[tuple(child)] = paths[board] + move
            queue.append(tuple(child))

print("generated", generated)
print("solution " + paths[goal] if goal in paths else "unsolvable")
