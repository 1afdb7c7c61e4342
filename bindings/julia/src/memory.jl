# Julia does not see the memory behind a pointer, so a loop could fill the machine and never start a
# collection. We start one whenever the process has grown by half.

const SAMPLE_NANOSECONDS = 5_000_000
const LEAST_GROWTH = 128 << 20

const NEXT_SAMPLE = Ref(UInt64(0))
const LOWEST_SIZE = Ref(typemax(Int))

function resident_bytes()
    bytes = Ref{Csize_t}(0)
    ccall(:uv_resident_set_memory, Cint, (Ref{Csize_t},), bytes)
    return Int(bytes[])
end

function size_after_collection(full::Bool)
    GC.gc(full)
    # glibc keeps what is freed, which would hide the gain.
    trim = Libdl.dlsym_e(LIBRARY[], :malloc_trim)
    trim == C_NULL || ccall(trim, Cint, (Csize_t,), 0)
    return resident_bytes()
end

function collect_if_grown()
    (time_ns() < NEXT_SAMPLE[] || LIBRARY[] == C_NULL) && return
    size = resident_bytes()
    lowest = min(LOWEST_SIZE[], size)
    allowance = max(LEAST_GROWTH, lowest ÷ 2)
    if size - lowest > allowance
        size = size_after_collection(false)
        lowest = size - lowest > allowance ÷ 2 ? size_after_collection(true) : min(lowest, size)
    end
    LOWEST_SIZE[], NEXT_SAMPLE[] = lowest, time_ns() + SAMPLE_NANOSECONDS
    return
end
