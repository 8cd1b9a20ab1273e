from puzzlebench import heuristic


@heuristic(admissible=True)
def wrong_row(state):
    def row(cell):
        return cell // state.cols

    tiles = enumerate(state.tiles)
    return sum(tile != 0 and row(cell) != row(state.home[tile]) for cell, tile in tiles)
