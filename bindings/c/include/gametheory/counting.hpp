// How many totally mixed Nash equilibria a format allows.
#ifndef GAMETHEORY_COUNTING_HPP
#define GAMETHEORY_COUNTING_HPP

#include "polytope.hpp"

namespace gametheory {

/// In decimal, the most isolated totally mixed Nash equilibria that a game of this format can have.
inline std::string number_tmne(const Indices &format, ContextRef context = {}) {
    return detail::get<std::string>(gt_number_tmne, context.handle(), format.data(), format.size());
}

/// The Newton polytopes of the Nash equations of a generic game.
inline Range<Polytope> newton_polytopes(const Indices &format, ContextRef context = {}) {
    using List = detail::Shared<gt_polytope_list, gt_polytope_list_free>;
    const auto list = detail::get<List>(gt_newton_polytopes, context.handle(), format.data(), format.size());
    return detail::range<Polytope>(list, gt_polytope_list_len, gt_polytope_list_get);
}

/// A single pass over the block derangements of a format, each as the player who gets each element.
class BlockDerangements {
public:
    class iterator {
    public:
        using iterator_category = std::input_iterator_tag;
        using value_type = Indices;
        using difference_type = std::ptrdiff_t;
        using pointer = const Indices *;
        using reference = const Indices &;

        iterator() = default;
        reference operator*() const { return current_.value(); }
        pointer operator->() const { return &current_.value(); }
        iterator &operator++() { return current_ = source_->next(), *this; }
        iterator operator++(int) {
            iterator before = *this;
            return ++*this, before;
        }
        bool operator==(const iterator &other) const { return current_ == other.current_; }
        bool operator!=(const iterator &other) const { return current_ != other.current_; }

    private:
        friend class BlockDerangements;
        explicit iterator(BlockDerangements *source) : source_(source), current_(source->next()) {}

        BlockDerangements *source_ = nullptr;
        std::optional<Indices> current_;
    };

    explicit BlockDerangements(const Indices &format)
        : cursor_(detail::get<Cursor>(gt_block_derangements_new, format.data(), format.size())) {}

    size_t elements() const { return detail::get<size_t>(gt_block_derangements_elements, cursor_.handle()); }
    /// The next one, or nothing after the last.
    std::optional<Indices> next() {
        if (!detail::get<bool>(gt_block_derangements_next, cursor_.handle())) return std::nullopt;
        return detail::get_array<size_t>(elements(), gt_block_derangements_receivers, cursor_.handle());
    }
    iterator begin() { return iterator(this); }
    iterator end() { return iterator(); }

private:
    using Cursor = detail::Unique<gt_block_derangements, gt_block_derangements_free>;
    Cursor cursor_;
};

} // namespace gametheory

#endif
