/* Keeps the program's memory near what it has in use, however long it runs. */
#pragma once

/* Before any other thread is started. */
void idpt_heap_init(void);
/* Hands free pages back to the system, unless that was done a moment ago. For any thread. */
void idpt_heap_trim(void);
