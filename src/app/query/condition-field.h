/* The query's condition: its entry, how that was read, and what testing it has found. */
#pragma once

#include "app/state/pane.h"

#define IDPT_TYPE_CONDITION_FIELD (idpt_condition_field_get_type())
G_DECLARE_FINAL_TYPE(IdptConditionField, idpt_condition_field, IDPT, CONDITION_FIELD, IdptPane)

/* For the controls to bind to the option "where", and to explain when it is wrong. */
GtkEntry *idpt_condition_field_get_entry(IdptConditionField *self);
