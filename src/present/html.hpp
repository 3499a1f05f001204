#pragma once

#include <initializer_list>
#include <string>
#include <string_view>

#include "engine/result.hpp"

namespace raceway {

/// Safe in HTML or XML, as text and in quoted attributes. Control characters are dropped.
[[nodiscard]] std::string escaped(std::string_view text);
/// Escaped, with <sub> and <sup> for the marks.
[[nodiscard]] std::string rich_html(std::string_view rich);

/// A standalone SVG in light colours. Each shape has a class by which CSS can recolour it:
/// "stroke-INK" or "fill-INK". Without a `title` it has the figure's own.
[[nodiscard]] std::string figure_svg(const Figure& figure, double width, const Locale& locale,
                                     std::string_view title = {});

/// A result, or its errors, as a run of blocks with the classes verdict, keys, figures, checks,
/// table, groups, notes and working. Their headings are of the given level.
///
/// If `interactive`, the working is folded, and the page must serve the buttons: `data-bearing`
/// picks a part, `data-field` goes to a refused field, and `data-rest` shows a table's hidden rows.
[[nodiscard]] std::string result_html(const Result& result, const Locale& locale, bool interactive,
                                      int heading_level, double figure_width = 420);

/// Appends markup to one string, and escapes whatever is put into it.
class Markup {
public:
    /// Refers to a string or a Text without copying it, or holds a number.
    struct Piece {
        // NOLINTBEGIN(google-explicit-constructor)
        Piece(const char* string) : string(string) {}
        Piece(std::string_view string) : string(string) {}
        Piece(const std::string& string) : string(string) {}
        Piece(const Text& text) : text(&text) {}
        Piece(double number) : number(number) {}
        // NOLINTEND(google-explicit-constructor)

        std::string_view string;
        const Text* text = nullptr;
        double number = 0;
    };

    explicit Markup(const Locale& locale) : locale(locale) {}

    /// Appends `pattern`, in which each of these takes the next piece:
    ///   $ rich text or a Text, as content      @ a string or a Text, without any markup
    ///   # a number, to two decimals            ^ a string that is markup already
    /// `{key}` is a message as content; `{key.*}` completes its key with the next piece.
    void operator()(std::string_view pattern, std::initializer_list<Piece> pieces = {});

    const Locale& locale;
    std::string out;
};

/// A <table> named by the message "table.NAME", inside a block that can scroll sideways.
void put_table(Markup& put, const Table& table, bool interactive);

}  // namespace raceway
