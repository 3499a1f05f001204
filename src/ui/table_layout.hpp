#pragma once

#include <string>
#include <vector>

namespace raceway::ui {

/// A table's text, formatted and measured once and not in every frame.
struct TableLayout {
    struct Column {
        std::size_t source = 0;  ///< its index in the table
        std::string heading;
        std::string unit;
        bool numeric = false;
        float width = 0;  ///< of its widest text on one line
        std::vector<std::string> cells;
    };

    std::vector<Column> columns;
    int sorting = 0;  ///< the source column plus one, negative for falling; 0 for as given
    std::vector<std::size_t> order;
};

}  // namespace raceway::ui
