// Members of RealPoints, whose body in plain.hpp includes this file.
size_t size() const { return plain::real_point_list_len(*this); }
bool empty() const { return size() == 0; }
RealPoint operator[](size_t index) const { return plain::real_point_list_items(*this)[index]; }
Range<RealPoint>::iterator begin() const { return plain::real_point_list_items(*this).begin(); }
Range<RealPoint>::iterator end() const { return plain::real_point_list_items(*this).end(); }
