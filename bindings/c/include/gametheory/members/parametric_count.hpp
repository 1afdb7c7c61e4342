// Members of ParametricCount, whose body in plain.hpp includes this file.
friend std::ostream &operator<<(std::ostream &out, const ParametricCount &count) { return out << count.to_string(); }
