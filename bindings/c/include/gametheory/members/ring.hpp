// Members of Ring, whose body in plain.hpp includes this file.
friend bool operator==(const Ring &a, const Ring &b) { return plain::ring_equals(a, b); }
friend bool operator!=(const Ring &a, const Ring &b) { return !(a == b); }
friend std::ostream &operator<<(std::ostream &out, const Ring &ring) { return out << ring.to_string(); }
