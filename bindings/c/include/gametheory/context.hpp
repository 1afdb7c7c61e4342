// The settings of a computation: threads, limits, seed, progress reports and cancelling.
#ifndef GAMETHEORY_CONTEXT_HPP
#define GAMETHEORY_CONTEXT_HPP

#include <string_view>

#include "support.hpp"

namespace gametheory {

/// Receives a stage's name, which lasts until it returns, and the steps done out of `total` (0 if unknown).
using Progress = std::function<void(std::string_view stage, uint64_t done, uint64_t total)>;

/// A gt_context. It can be moved, but not copied.
class Context {
public:
    Context() : handle_(detail::get<Handle>(gt_context_new)) {}

    Context &set_threads(size_t threads) { return set(gt_context_set_threads, threads); }
    Context &set_time_limit(double seconds) { return set(gt_context_set_time_limit, seconds); }
    Context &set_memory_limit(uint64_t bytes) { return set(gt_context_set_memory_limit, bytes); }
    Context &set_seed(uint64_t seed) { return set(gt_context_set_seed, seed); }
    /// With `required`, no result rests on a random choice.
    Context &set_proof(bool required) { return set(gt_context_set_proof, int32_t{required}); }
    Context &set_verbose(bool verbose) { return set(gt_context_set_verbose, int32_t{verbose}); }

    /// Sends reports to `progress` on the calling thread, or stops them if it is empty. If it throws, the
    /// context is cancelled and the running call throws the same exception.
    Context &set_progress(Progress progress) {
        auto listener = std::make_unique<Listener>(Listener{std::move(progress), handle()});
        set(gt_context_set_progress, listener->progress ? report : nullptr, listener.get());
        listener_ = std::move(listener);
        return *this;
    }

    /// Stops the running calls and refuses later ones, until reset_cancel. Any thread or a signal handler
    /// may call it.
    void cancel() const noexcept { gt_context_cancel(handle()); }
    /// As cancel, but calls end as at their time limit, so that nash_equilibria gives what it has found.
    void expire() const noexcept { gt_context_expire(handle()); }
    void reset_cancel() const { check(gt_context_reset_cancel(handle())); }
    bool is_cancelled() const { return detail::get<bool>(gt_context_is_cancelled, handle()); }
    /// Makes this the context that gt_signal_handler cancels, as after `std::signal(SIGINT, gt_signal_handler)`.
    void cancel_on_signal() const { check(gt_context_cancel_on_signal(handle())); }

    /// Whether every result that it has given, since it was made or since reset_proved, is proved.
    bool all_proved() const { return detail::get<bool>(gt_context_all_proved, handle()); }
    void reset_proved() const { check(gt_context_reset_proved(handle())); }

    const gt_context *handle() const noexcept { return handle_.handle(); }

private:
    using Handle = detail::Unique<gt_context, gt_context_free>;

    struct Listener {
        Progress progress;
        const gt_context *context;
    };

    template <class Function, class... Values>
    Context &set(Function function, Values... values) {
        check(function(handle_.handle(), values...));
        return *this;
    }

    static void report(void *user, const char *stage, uint64_t done, uint64_t total) noexcept {
        if (detail::pending_exception) return;
        const Listener &listener = *static_cast<const Listener *>(user);
        try {
            listener.progress(stage, done, total);
        } catch (...) {
            detail::pending_exception = std::current_exception();
            gt_context_cancel(listener.context);
        }
    }

    std::unique_ptr<Listener> listener_;
    Handle handle_;
};

/// The last parameter of each function that computes: a Context, or nothing for the defaults.
class ContextRef {
public:
    ContextRef() = default;
    ContextRef(const Context &context) : handle_(context.handle()) {
        // To C, the NULL would mean the defaults, and the limits would be lost without a word.
        if (!handle_) throw Error(GT_INVALID_ARGUMENT, "the context has been moved from");
    }

    const gt_context *handle() const noexcept { return handle_; }

private:
    const gt_context *handle_ = nullptr;
};

} // namespace gametheory

#endif
