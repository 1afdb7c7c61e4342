// What every part of the wrapper stands on: errors, ownership of handles, calls into C, and ranges.
#ifndef GAMETHEORY_SUPPORT_HPP
#define GAMETHEORY_SUPPORT_HPP

#include <gametheory.h>

#include <cerrno>
#include <cstddef>
#include <cstdint>
#include <cstdio>
#include <exception>
#include <functional>
#include <iterator>
#include <memory>
#include <numeric>
#include <optional>
#include <ostream>
#include <sstream>
#include <stdexcept>
#include <string>
#include <system_error>
#include <type_traits>
#include <utility>
#include <vector>

namespace gametheory {

/// A format, a strategy for each player, or a set of players.
using Indices = std::vector<size_t>;
using Strings = std::vector<std::string>;

/// A failed call. `what()` is the library's message.
class Error : public std::runtime_error {
public:
    Error(gt_status status, const std::string &message) : std::runtime_error(message), status_(status) {}

    /// The kind of failure, such as GT_TIMED_OUT.
    gt_status status() const noexcept { return status_; }
    const char *status_name() const noexcept { return gt_status_name(status_); }

private:
    gt_status status_;
};

/// The version of the library that is loaded.
inline std::string version() { return gt_version(); }

namespace detail {

/// What a progress callback threw. It cannot pass through the library, so it waits for the call to end.
inline thread_local std::exception_ptr pending_exception;

} // namespace detail

/// Throws unless the status is GT_OK. It also serves those who mix in calls of the C API.
inline void check(gt_status status) {
    if (detail::pending_exception) std::rethrow_exception(std::exchange(detail::pending_exception, nullptr));
    if (status != GT_OK) throw Error(status, gt_last_error());
}

namespace detail {

inline const char *c_text(const std::string &text) {
    if (text.find('\0') != std::string::npos) throw Error(GT_INVALID_ARGUMENT, "a string holds a NUL character");
    return text.c_str();
}

inline std::vector<const char *> c_texts(const Strings &texts) {
    std::vector<const char *> pointers;
    for (const std::string &text : texts) pointers.push_back(c_text(text));
    return pointers;
}

template <class Wrapper>
auto c_handles(const std::vector<Wrapper> &wrappers) {
    std::vector<decltype(wrappers[0].handle())> handles;
    for (const Wrapper &wrapper : wrappers) handles.push_back(wrapper.handle());
    return handles;
}

/// The elements of an array whose length C takes on trust.
template <class T>
const T *c_array(const std::vector<T> &values, size_t length, const char *name) {
    if (values.size() != length) {
        throw Error(GT_INVALID_ARGUMENT, std::string(name) + " has length " + std::to_string(values.size()) +
                                             ", and must have length " + std::to_string(length));
    }
    return values.data();
}

/// Rows of one length, joined in row-major order.
template <class T>
std::vector<T> flatten(const std::vector<std::vector<T>> &rows, size_t columns) {
    std::vector<T> entries;
    for (const auto &row : rows) {
        const T *first = c_array(row, columns, "a row");
        entries.insert(entries.end(), first, first + columns);
    }
    return entries;
}

template <class T>
size_t width(const std::vector<std::vector<T>> &rows) {
    return rows.empty() ? 0 : rows[0].size();
}

/// The inverse of flatten.
template <class T>
std::vector<std::vector<T>> split(const std::vector<T> &entries, size_t rows) {
    std::vector<std::vector<T>> result;
    const size_t columns = rows ? entries.size() / rows : 0;
    for (size_t row = 0; row < rows; row++) {
        result.emplace_back(entries.data() + row * columns, entries.data() + (row + 1) * columns);
    }
    return result;
}

/// Consecutive pieces of these lengths.
template <class T>
std::vector<std::vector<T>> split(const std::vector<T> &entries, const Indices &lengths) {
    std::vector<std::vector<T>> result;
    const T *next = entries.data();
    for (const size_t length : lengths) result.emplace_back(next, next + length), next += length;
    return result;
}

template <class T>
std::vector<std::vector<T>> rows(const std::vector<std::pair<T, T>> &pairs) {
    std::vector<std::vector<T>> result;
    for (const auto &[first, second] : pairs) result.push_back({first, second});
    return result;
}

inline size_t sum(const Indices &values) { return std::accumulate(values.begin(), values.end(), size_t{0}); }
inline size_t product(const Indices &values) { return std::accumulate(values.begin(), values.end(), size_t{1}, std::multiplies<>()); }

inline std::vector<Indices> index_rows(const std::vector<std::vector<double>> &numbers) {
    std::vector<Indices> result;
    for (const auto &row : numbers) result.emplace_back(row.begin(), row.end());
    return result;
}

inline Indices positions(const std::vector<int32_t> &values, int32_t wanted) {
    Indices result;
    for (size_t index = 0; index < values.size(); index++) {
        if (values[index] == wanted) result.push_back(index);
    }
    return result;
}

/// The members of each group, for groups that are numbered in the order of their first members.
inline std::vector<Indices> grouped(const Indices &groups) {
    std::vector<Indices> result;
    for (size_t index = 0; index < groups.size(); index++) {
        if (groups[index] == result.size()) result.emplace_back();
        result.at(groups[index]).push_back(index);
    }
    return result;
}

inline std::string file_bytes(const std::string &path) {
    const auto close = [](std::FILE *open) { std::fclose(open); };
    const std::unique_ptr<std::FILE, decltype(close)> file(std::fopen(c_text(path), "rb"), close);
    std::string bytes;
    char block[4096];
    while (file && !std::feof(file.get()) && !std::ferror(file.get())) {
        bytes.append(block, std::fread(block, 1, sizeof block, file.get()));
    }
    if (!file || std::ferror(file.get())) throw std::system_error(errno, std::generic_category(), path);
    return bytes;
}

/// Calls a function whose last parameter is `out`, and gives the result as a T.
template <class T, class Function, class... Arguments>
T get(Function function, Arguments... arguments) {
    if constexpr (std::is_same_v<T, bool>) {
        return get<int32_t>(function, arguments...) != 0;
    } else if constexpr (std::is_arithmetic_v<T>) {
        T out{};
        check(function(arguments..., &out));
        return out;
    } else if constexpr (std::is_same_v<T, std::string>) {
        struct Text {
            char *out = nullptr;
            ~Text() { gt_string_free(out); }
        } text;
        check(function(arguments..., &text.out));
        return text.out;
    } else {
        struct Result {
            typename T::CType *out = nullptr;
            ~Result() { T::free(out); }
        } result;
        check(function(arguments..., &result.out));
        return T(std::exchange(result.out, nullptr));
    }
}

/// Calls a function that gives 1, 0, or -1 for undecided.
template <class Function, class... Arguments>
std::optional<bool> get_decision(Function function, Arguments... arguments) {
    const int32_t answer = get<int32_t>(function, arguments...);
    return answer < 0 ? std::nullopt : std::optional<bool>(answer != 0);
}

template <class Function, class... Arguments>
std::optional<size_t> get_optional_index(Function function, Arguments... arguments) {
    const int64_t index = get<int64_t>(function, arguments...);
    return index < 0 ? std::nullopt : std::optional<size_t>(static_cast<size_t>(index));
}

template <class Function, class... Arguments>
std::optional<int64_t> get_optional_integer(Function function, Arguments... arguments) {
    const int64_t value = get<int64_t>(function, arguments...);
    return value == INT64_MIN ? std::nullopt : std::optional<int64_t>(value);
}

/// What `read` gives, unless that is undefined.
template <class Read>
auto or_none(Read read) -> std::optional<decltype(read())> {
    try {
        return read();
    } catch (const Error &error) {
        if (error.status() != GT_UNDEFINED) throw;
        return std::nullopt;
    }
}

/// Calls a function that ends in `count, out`.
template <class T, class Function, class... Arguments>
std::vector<T> get_array(size_t count, Function function, Arguments... arguments) {
    std::vector<T> out(count);
    check(function(arguments..., count, out.data()));
    return out;
}

/// Owns an immutable handle. Copies share it.
template <class C, void (*Free)(C *)>
class Shared {
public:
    using CType = C;
    static void free(C *handle) noexcept { Free(handle); }

    /// Takes over a handle of the C API.
    explicit Shared(C *handle) : handle_(handle, Free) {}
    /// The handle, for calls of the C API. It stays this object's.
    const C *handle() const noexcept { return handle_.get(); }

private:
    std::shared_ptr<C> handle_;
};

/// Owns a handle that can be changed.
template <class C, void (*Free)(C *)>
class Unique {
public:
    using CType = C;
    static void free(C *handle) noexcept { Free(handle); }

    /// Takes over a handle of the C API.
    explicit Unique(C *handle) noexcept : handle_(handle, Free) {}
    /// The handle, for calls of the C API. It stays this object's.
    const C *handle() const noexcept { return handle_.get(); }
    C *handle() noexcept { return handle_.get(); }

private:
    std::unique_ptr<C, void (*)(C *)> handle_;
};

/// As Unique, and a copy gets a handle of its own.
template <class C, void (*Free)(C *), gt_status (*Copy)(const C *, C **)>
class Copyable : public Unique<C, Free> {
    using Base = Unique<C, Free>;

public:
    explicit Copyable(C *handle) noexcept : Base(handle) {}
    Copyable(const Copyable &other) : Base(get<Base>(Copy, other.handle())) {}
    Copyable(Copyable &&) noexcept = default;
    Copyable &operator=(const Copyable &other) { return *this = Copyable(other); }
    Copyable &operator=(Copyable &&) noexcept = default;
};

} // namespace detail

/// A sequence whose elements are fetched when they are read. It keeps its source alive, and so do its
/// iterators.
template <class T>
class Range {
    using Fetch = std::function<T(size_t)>;

public:
    class iterator {
    public:
        using iterator_category = std::input_iterator_tag;
        using value_type = T;
        using difference_type = std::ptrdiff_t;
        using pointer = void;
        using reference = T;

        iterator() = default;
        T operator*() const { return (*fetch_)(index_); }
        iterator &operator++() { return ++index_, *this; }
        iterator operator++(int) { return iterator(fetch_, index_++); }
        bool operator==(const iterator &other) const { return index_ == other.index_; }
        bool operator!=(const iterator &other) const { return index_ != other.index_; }

    private:
        friend class Range;
        iterator(std::shared_ptr<Fetch> fetch, size_t index) : fetch_(std::move(fetch)), index_(index) {}

        std::shared_ptr<Fetch> fetch_;
        size_t index_ = 0;
    };

    Range(size_t size, Fetch fetch) : size_(size), fetch_(std::make_shared<Fetch>(std::move(fetch))) {}

    size_t size() const noexcept { return size_; }
    bool empty() const noexcept { return size_ == 0; }
    iterator begin() const { return iterator(fetch_, 0); }
    iterator end() const { return iterator(fetch_, size_); }
    std::vector<T> to_vector() const { return std::vector<T>(begin(), end()); }

    T operator[](size_t index) const {
        if (index >= size_) {
            throw Error(GT_INVALID_ARGUMENT, "index " + std::to_string(index) + " is out of range for " +
                                                 std::to_string(size_) + " elements");
        }
        return (*fetch_)(index);
    }

private:
    size_t size_;
    std::shared_ptr<Fetch> fetch_;
};

namespace detail {

template <class A, class B>
std::vector<std::pair<A, B>> zip(const Range<A> &firsts, const Range<B> &seconds) {
    std::vector<std::pair<A, B>> pairs;
    for (size_t index = 0; index < firsts.size(); index++) pairs.emplace_back(firsts[index], seconds[index]);
    return pairs;
}

} // namespace detail
} // namespace gametheory

#endif
