#pragma once

#include "ui/context.hpp"

namespace raceway::ui {

/// In place of a result that waits for a pack: its progress, or its failure and a way to try again.
void draw_pack_status(Ui& ui, const PackStatus& status);

}  // namespace raceway::ui
