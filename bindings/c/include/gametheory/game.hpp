// Payoff tensors and games. Players and strategies count from 0, and cells are in row-major order.
#ifndef GAMETHEORY_GAME_HPP
#define GAMETHEORY_GAME_HPP

#include <cerrno>
#include <cstdio>
#include <system_error>

#include "context.hpp"

namespace gametheory {

/// An immutable array of exact numbers, or of polynomials in parameters.
class Tensor : public detail::Shared<gt_tensor, gt_tensor_free> {
public:
    using Shared::Shared;

    static Tensor zero(const Indices &format, const std::string &coefficients = "QQ") {
        return make(gt_tensor_zero, format, coefficients);
    }
    static Tensor random(const Indices &format, uint64_t seed, const std::string &coefficients = "QQ") {
        return make(gt_tensor_random, format, coefficients, seed);
    }
    static Tensor from_strings(const Indices &format, const Strings &values,
                               const std::string &coefficients = "QQ") {
        return make(gt_tensor_from_strings, format, coefficients, detail::c_texts(values).data(), values.size());
    }
    static Tensor from_int64(const Indices &format, const std::vector<int64_t> &values,
                             const std::string &coefficients = "QQ") {
        return make(gt_tensor_from_int64, format, coefficients, values.data(), values.size());
    }
    /// Each double stands for the shortest decimal that rounds to it.
    static Tensor from_double(const Indices &format, const std::vector<double> &values,
                              const std::string &coefficients = "QQ") {
        return make(gt_tensor_from_double, format, coefficients, values.data(), values.size());
    }

    size_t axes() const { return detail::get<size_t>(gt_tensor_axes, handle()); }
    size_t cells() const { return detail::get<size_t>(gt_tensor_cells, handle()); }
    Indices format() const { return detail::get_array<size_t>(axes(), gt_tensor_format, handle()); }
    std::string coefficients() const { return detail::get<std::string>(gt_tensor_coefficients, handle()); }

    std::string get(const Indices &profile) const {
        return detail::get<std::string>(gt_tensor_get, handle(), detail::c_array(profile, axes(), "the profile"));
    }
    /// The entries along `axis`. `others` holds an index for each other axis.
    Tensor slice(size_t axis, const Indices &others) const {
        return detail::get<Tensor>(gt_tensor_slice, handle(), axis, others.data(), others.size());
    }
    /// The indices of every cell.
    std::vector<Indices> indices() const {
        const Indices lengths = format();
        return detail::split(
            detail::get_array<size_t>(cells() * axes(), gt_tensor_indices, lengths.data(), lengths.size()), cells());
    }
    std::vector<int64_t> to_int64() const {
        return detail::get_array<int64_t>(cells(), gt_tensor_to_int64, handle());
    }
    std::vector<double> to_double() const {
        return detail::get_array<double>(cells(), gt_tensor_to_double, handle());
    }

private:
    template <class Function, class... Arguments>
    static Tensor make(Function function, const Indices &format, const std::string &coefficients,
                       Arguments... arguments) {
        return detail::get<Tensor>(function, format.data(), format.size(), detail::c_text(coefficients),
                                   arguments...);
    }
};

/// A finite game in normal form. A copy is independent of the original.
class Game : public detail::Copyable<gt_game, gt_game_free, gt_game_copy> {
public:
    using Copyable::Copyable;

    /// The game whose payoffs are all 0. `coefficients` is a ring such as "QQ", "ZZ/32003" or "QQ[e]".
    static Game zero(const Indices &format, const std::string &coefficients = "QQ") {
        return detail::get<Game>(gt_game_new, format.data(), format.size(), detail::c_text(coefficients));
    }
    static Game from_tensors(const std::vector<Tensor> &tensors) {
        return detail::get<Game>(gt_game_from_tensors, detail::c_handles(tensors).data(), tensors.size());
    }
    /// From a row-major list of integers for each player.
    static Game from_int64(const Indices &format, const std::vector<std::vector<int64_t>> &payoffs,
                           const std::string &coefficients = "QQ") {
        std::vector<Tensor> tensors;
        for (const auto &values : payoffs) tensors.push_back(Tensor::from_int64(format, values, coefficients));
        return from_tensors(tensors);
    }
    /// From a row-major list of texts, such as "-2/3" or "1 + 2*e", for each player.
    static Game from_strings(const Indices &format, const std::vector<Strings> &payoffs,
                             const std::string &coefficients = "QQ") {
        std::vector<Tensor> tensors;
        for (const auto &values : payoffs) tensors.push_back(Tensor::from_strings(format, values, coefficients));
        return from_tensors(tensors);
    }
    static Game random(const Indices &format, uint64_t seed, const std::string &coefficients = "QQ") {
        return detail::get<Game>(gt_game_random, format.data(), format.size(), detail::c_text(coefficients), seed);
    }
    static Game random_in_range(const Indices &format, int64_t low, int64_t high, uint64_t seed,
                                const std::string &coefficients = "QQ") {
        return detail::get<Game>(gt_game_random_in_range, format.data(), format.size(),
                                 detail::c_text(coefficients), low, high, seed);
    }
    /// From the bytes of a JSON or .nfg file.
    static Game parse(std::string_view bytes) {
        return detail::get<Game>(gt_game_parse, reinterpret_cast<const uint8_t *>(bytes.data()), bytes.size());
    }
    /// From a JSON or .nfg file. One that cannot be read gives a std::system_error.
    static Game read(const std::string &path) {
        const auto close = [](std::FILE *open) { std::fclose(open); };
        const std::unique_ptr<std::FILE, decltype(close)> file(std::fopen(detail::c_text(path), "rb"), close);
        std::string bytes;
        char block[4096];
        while (file && !std::feof(file.get()) && !std::ferror(file.get())) {
            bytes.append(block, std::fread(block, 1, sizeof block, file.get()));
        }
        if (!file || std::ferror(file.get())) throw std::system_error(errno, std::generic_category(), path);
        return parse(bytes);
    }

    std::string to_json() const { return text(gt_game_to_json); }
    std::string to_nfg() const { return text(gt_game_to_nfg); }
    std::string to_nfg_payoff_form() const { return text(gt_game_to_nfg_payoff_form); }

    size_t players() const { return detail::get<size_t>(gt_game_players, handle()); }
    size_t cells() const { return detail::get<size_t>(gt_game_cells, handle()); }
    Indices format() const { return detail::get_array<size_t>(players(), gt_game_format, handle()); }
    std::string coefficients() const { return text(gt_game_coefficients); }

    std::string payoff(size_t player, const Indices &profile) const {
        return text(gt_game_payoff, player, cell(profile));
    }
    std::vector<int64_t> payoffs_int64(size_t player) const {
        return detail::get_array<int64_t>(cells(), gt_game_payoffs_int64, handle(), player);
    }
    std::vector<double> payoffs_double(size_t player) const {
        return detail::get_array<double>(cells(), gt_game_payoffs_double, handle(), player);
    }
    Tensor tensor(size_t player) const { return detail::get<Tensor>(gt_game_tensor, handle(), player); }

    Game &set_payoff(size_t player, const Indices &profile, const std::string &value) {
        return set(gt_game_set_payoff, player, cell(profile), detail::c_text(value));
    }
    Game &set_payoffs_int64(size_t player, const std::vector<int64_t> &values) {
        return set(gt_game_set_payoffs_int64, player, values.data(), values.size());
    }
    Game &set_payoffs_double(size_t player, const std::vector<double> &values) {
        return set(gt_game_set_payoffs_double, player, values.data(), values.size());
    }
    Game &set_tensor(size_t player, const Tensor &payoffs) {
        return set(gt_game_set_tensor, player, payoffs.handle());
    }

    /// The game in which the parameter `names[i]` has the value `values[i]`.
    Game substitute(const Strings &names, const Strings &values, ContextRef context = {}) const {
        const auto texts = detail::c_texts(values);
        return detail::get<Game>(gt_game_substitute, context.handle(), handle(), detail::c_texts(names).data(),
                                 detail::c_array(texts, names.size(), "the list of values"), names.size());
    }

    std::string title() const { return text(gt_game_title); }
    std::string comment() const { return text(gt_game_comment); }
    std::string player_label(size_t player) const { return text(gt_game_player_label, player); }
    std::string strategy_label(size_t player, size_t strategy) const {
        return text(gt_game_strategy_label, player, strategy);
    }
    std::string outcome_label(const Indices &profile) const { return text(gt_game_outcome_label, cell(profile)); }

    Game &set_title(const std::string &label) { return set(gt_game_set_title, detail::c_text(label)); }
    Game &set_comment(const std::string &label) { return set(gt_game_set_comment, detail::c_text(label)); }
    Game &set_player_label(size_t player, const std::string &label) {
        return set(gt_game_set_player_label, player, detail::c_text(label));
    }
    Game &set_strategy_label(size_t player, size_t strategy, const std::string &label) {
        return set(gt_game_set_strategy_label, player, strategy, detail::c_text(label));
    }
    Game &set_outcome_label(const Indices &profile, const std::string &label) {
        return set(gt_game_set_outcome_label, cell(profile), detail::c_text(label));
    }

private:
    const size_t *cell(const Indices &profile) const { return detail::c_array(profile, players(), "the profile"); }

    template <class Function, class... Arguments>
    std::string text(Function function, Arguments... arguments) const {
        return detail::get<std::string>(function, handle(), arguments...);
    }

    template <class Function, class... Arguments>
    Game &set(Function function, Arguments... arguments) {
        check(function(handle(), arguments...));
        return *this;
    }
};

} // namespace gametheory

#endif
