// The former name of flow.h.
#include "adapters/flow.h"
