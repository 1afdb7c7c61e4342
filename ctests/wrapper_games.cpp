// The C++ wrapper: ownership, errors, contexts, games, tensors and models.
#include <algorithm>
#include <numeric>

#include "check.hpp"

using namespace gametheory;

static void errors() {
    CHECK(version() == gt_version());
    try {
        Game::parse("NFG 2");
        CHECK(!"parsed");
    } catch (const std::runtime_error &error) {
        CHECK(has(error.what(), "line 1"));
        CHECK_TEXT(dynamic_cast<const Error &>(error).status_name(), gt_status_name(GT_PARSE_ERROR));
    }
    for (const char *path : {"no such file", "ctests"}) {
        try {
            Game::read(path);
            CHECK(!"read");
        } catch (const std::system_error &error) {
            CHECK(has(error.what(), path) && error.code());
        }
    }
    CHECK_THROWS(GT_PARSE_ERROR, "", Game::read("Cargo.toml"));

    // C would read past the end of these, or stop short.
    Game game = Game::zero({2, 3}, "QQ[a,b]");
    CHECK_THROWS(GT_INVALID_ARGUMENT, "has length 1, and must have length 2", game.payoff(0, {0}));
    CHECK_THROWS(GT_INVALID_ARGUMENT, "has length 3", game.set_payoff(0, {0, 0, 0}, "1"));
    CHECK_THROWS(GT_INVALID_ARGUMENT, "has length 0", game.tensor(0).get({}));
    CHECK_THROWS(GT_INVALID_ARGUMENT, "values", game.substitute({"a", "b"}, {"1"}));
    CHECK_THROWS(GT_INVALID_ARGUMENT, "profile", ProbabilityRing::of_game(game).variable({0}));
    CHECK_THROWS(GT_INVALID_ARGUMENT, "a row", Matrix::from_int64({{1, 2}, {3}}));
    CHECK_THROWS(GT_INVALID_ARGUMENT, "NUL", game.set_payoff(0, {0, 0}, std::string("1\0" "2", 3)));
    CHECK(game.payoff(0, {0, 0}) == "0");
}

static void ownership() {
    Game game = bach_or_stravinsky(), copy = game, assigned = Game::zero({1});
    assigned = game;
    copy.set_payoff(0, {0, 0}, "7");
    assigned.set_payoff(0, {0, 0}, "8");
    CHECK(game.payoff(0, {0, 0}) == "3" && copy.payoff(0, {0, 0}) == "7");

    const gt_game *handle = game.handle();
    const Game moved = std::move(game);
    CHECK(moved.handle() == handle);
    CHECK_THROWS(GT_INVALID_ARGUMENT, "NULL", game.players());

    gt_tensor *raw = nullptr;
    check(gt_game_tensor(moved.handle(), 1, &raw));
    const Tensor adopted(raw), shared = adopted;
    CHECK(shared.handle() == raw && shared.get({1, 1}) == "3");

    // The iterator outlives the range, and the range its ring.
    auto name = Ring::parse("QQ[x,y]").variable_names().begin();
    CHECK(*name++ == "x" && *name == "y");
    const Range<std::string> names = Ring::parse("QQ[x,y,z]").variable_names();
    CHECK(std::accumulate(names.begin(), names.end(), std::string()) == "xyz");
    CHECK(std::count(names.begin(), names.end(), "y") == 1 && names.size() == 3 && !names.empty());
    CHECK_THROWS(GT_INVALID_ARGUMENT, "index 3", names[3]);
}

static void contexts() {
    const Game game = Game::zero({200, 200});
    int reports = 0;
    Context first;
    first.set_threads(2).set_seed(5).set_verbose(false);
    first.set_progress([&](std::string_view stage, uint64_t done, uint64_t total) {
        CHECK(stage == "substituting" && done <= total && total == 80000);
        reports++;
    });
    Context context = std::move(first);
    CHECK(game.substitute({}, {}, context).cells() == 40000 && reports > 0);
    CHECK_THROWS(GT_INVALID_ARGUMENT, "moved from", game.substitute({}, {}, first));

    context.set_progress([&](std::string_view, uint64_t, uint64_t) { context.cancel(); });
    CHECK_THROWS(GT_CANCELLED, "cancelled", game.substitute({}, {}, context));
    context.reset_cancel();
    context.cancel_on_signal();
    CHECK(!context.is_cancelled());
    gt_signal_handler(0);
    CHECK(context.is_cancelled());
    context.reset_cancel();

    context.set_progress([](std::string_view, uint64_t, uint64_t) { throw 42; });
    try {
        game.substitute({}, {}, context);
        CHECK(!"returned");
    } catch (int thrown) {
        CHECK(thrown == 42);
    }
    context.set_progress(nullptr);
    CHECK_THROWS(GT_CANCELLED, "reset", game.substitute({}, {}, context));
    context.reset_cancel();

    CHECK_THROWS(GT_TIMED_OUT, "time limit", game.substitute({}, {}, context.set_time_limit(1e-9)));
    CHECK_THROWS(GT_LIMIT_EXCEEDED, "memory", game.substitute({}, {}, context.set_time_limit(0).set_memory_limit(1)));
    CHECK(game.substitute({}, {}, context.set_memory_limit(0)).players() == 2);
}

static void tensors() {
    const Tensor tensor = Tensor::from_int64({2, 3}, {1, 2, 3, 4, 5, 6});
    CHECK(tensor.axes() == 2 && tensor.cells() == 6 && tensor.format() == Indices{2, 3});
    CHECK(tensor.get({1, 0}) == "4" && tensor.coefficients() == "QQ");
    CHECK(tensor.slice(0, {2}).to_int64() == std::vector<int64_t>{3, 6});
    CHECK(tensor.indices() == Rows<size_t>{{0, 0}, {0, 1}, {0, 2}, {1, 0}, {1, 1}, {1, 2}});
    CHECK(Tensor::from_double({2}, {0.1, -2}).get({0}) == "1/10");
    CHECK(Tensor::from_strings({2}, {"1/4", "3"}).to_double() == std::vector<double>{0.25, 3});
    CHECK(Tensor::zero({2}, "ZZ/7").coefficients() == "ZZ/7");
    CHECK(Tensor::random({9}, 1).to_int64() != Tensor::random({9}, 2).to_int64());
}

static void games() {
    Game game = Game::zero({2, 3});
    game.set_payoffs_int64(0, {1, 2, 3, 4, 5, 6}).set_payoffs_double(1, {0.5, 0, 0, 0, 0, 7});
    CHECK(game.players() == 2 && game.cells() == 6 && game.format() == Indices{2, 3});
    CHECK(game.payoff(0, {1, 0}) == "4" && game.payoffs_int64(0)[2] == 3 && game.payoffs_double(1)[0] == 0.5);
    CHECK(game.set_tensor(0, game.tensor(1)).payoff(0, {1, 2}) == "7");

    game.set_title("Zoë").set_comment("long").set_player_label(1, "Bob").set_strategy_label(1, 2, "right");
    game.set_outcome_label({1, 2}, "end");
    CHECK(Game::parse(Game::parse("1,2\n3,4", "zero-sum").to_csv()).payoff(1, {1, 0}) == "-3");
    for (const std::string &file : {game.to_json(), game.to_nfg(), game.to_nfg_payoff_form()}) {
        const Game read = Game::parse(file);
        CHECK(read.title() == "Zoë" && read.comment() == "long" && read.player_label(1) == "Bob");
        CHECK(read.strategy_label(1, 2) == "right" && read.payoff(1, {0, 0}) == "1/2");
        CHECK(read.outcome_label({1, 2}) == (file == game.to_nfg_payoff_form() ? "" : "end"));
    }

    const Game family = Game::from_strings({2}, {{"a + 2*b", "1/3"}}, "QQ[a,b]");
    CHECK(family.coefficients() == "QQ[a,b]");
    CHECK(family.substitute({"b", "a"}, {"10", "1"}).payoff(0, {0}) == "21");
    CHECK(Game::random({2, 2}, 1).to_json() == Game::random_in_range({2, 2}, -1000, 1000, 1).to_json());
    CHECK(Game::random_in_range({2}, 4, 4, 9).payoffs_int64(0) == std::vector<int64_t>{4, 4});
}

static void models() {
    const auto is_path = [](const CiModel &model) {
        const std::vector<Statement> found = model.statements();
        return found.size() == 1 && found[0].a == Indices{0} && found[0].b == Indices{2} &&
               found[0].given == Indices{1};
    };
    CHECK(is_path(CiModel::from_graph(3, {{0, 1}, {1, 2}})));
    CHECK(is_path(CiModel::from_graph_local(3, {{0, 1}, {1, 2}})));
    CHECK(is_path(CiModel::from_graph_pairwise(3, {{0, 1}, {1, 2}})));
    CHECK(is_path(CiModel::from_named_graph({"a", "b", "c"}, {{"a", "b"}, {"b", "c"}})));

    CiModel model = CiModel::without_statements(3), copy = model;
    CHECK(is_path(copy.add_statement({0}, {2}, {1})) && model.statements().empty());
    CHECK(is_path(model.set_player_names({"a", "b", "c"}).add_named_statement({"a"}, {"c"}, {"b"})));
    CHECK(model.players() == 3 && model.player_name(2) == "c");
}

int main() {
    errors();
    ownership();
    contexts();
    tensors();
    games();
    models();
}
