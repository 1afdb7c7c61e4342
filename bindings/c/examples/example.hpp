// What the examples share: the command line `[--progress] [GAME_FILE]`, errors, and printing.
#ifndef GAMETHEORY_EXAMPLE_HPP
#define GAMETHEORY_EXAMPLE_HPP

#include <gametheory.hpp>
#include <iostream>

/// Calls `show(game, context)` on the user's game, or else on `default_game`, and gives the exit status.
template <class Show>
int run_example(int argc, char **argv, const char *default_game, Show show) {
    try {
        gametheory::Context context;
        std::optional<std::string> path;
        for (const std::string &argument : gametheory::Strings(argv + 1, argv + argc)) {
            if (argument == "--progress") {
                context.set_progress([](std::string_view stage, uint64_t done, uint64_t total) {
                    std::cerr << "progress: " << stage << ' ' << done;
                    if (total) std::cerr << " of " << total;
                    std::cerr << '\n';
                });
            } else if (path || argument[0] == '-') {
                std::cerr << "usage: " << argv[0] << " [--progress] [GAME_FILE]\n";
                return 2;
            } else {
                path = argument;
            }
        }
        show(path ? gametheory::Game::read(*path) : gametheory::Game::parse(default_game), context);
        return 0;
    } catch (const std::exception &error) {
        std::cerr << argv[0] << ": " << error.what() << '\n';
        return 1;
    }
}

/// Prints "(a, b, c)".
template <class T>
void print_tuple(const std::vector<T> &values) {
    std::cout << '(';
    for (size_t i = 0; i < values.size(); i++) std::cout << (i ? ", " : "") << values[i];
    std::cout << ')';
}

#endif
