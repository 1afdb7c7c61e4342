// Checks for the C++ tests, beside those of check.h.
#ifndef GAMETHEORY_CHECK_HPP
#define GAMETHEORY_CHECK_HPP

#include <gametheory.hpp>
#include <sstream>

#include "check.h"

// The expression throws an Error with this status, and a message that contains `fragment`.
#define CHECK_THROWS(status, fragment, ...) \
    check_throws([&] { (void)(__VA_ARGS__); }, (status), (fragment), #__VA_ARGS__, __FILE__, __LINE__)

// The value prints as `expected`.
#define CHECK_PRINTS(expected, ...) check_text(printed(__VA_ARGS__).c_str(), (expected), __FILE__, __LINE__)

template <class Action>
void check_throws(Action action, gt_status status, const char *fragment, const char *text, const char *file,
                  int line) {
    try {
        action();
        fprintf(stderr, "%s:%d: %s threw nothing\n", file, line, text);
    } catch (const gametheory::Error &error) {
        if (error.status() == status && strstr(error.what(), fragment)) return;
        fprintf(stderr, "%s:%d: %s threw %s: %s\n", file, line, text, error.status_name(), error.what());
    }
    _Exit(EXIT_FAILURE);
}

template <class T>
std::string printed(const T &value) {
    std::ostringstream text;
    text << value;
    return text.str();
}

inline bool has(const std::string &text, const char *fragment) { return text.find(fragment) != std::string::npos; }

template <class T>
using Rows = std::vector<std::vector<T>>;

inline gametheory::Game bach_or_stravinsky() {
    return gametheory::Game::from_int64({2, 2}, {{3, 0, 0, 2}, {2, 0, 0, 3}});
}

#endif
