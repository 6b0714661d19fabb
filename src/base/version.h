/* The version that the program and its documents state. */
#ifndef KEELMARK_BASE_VERSION_H
#define KEELMARK_BASE_VERSION_H

#define KEELMARK_VERSION "0.1.0"

#endif
