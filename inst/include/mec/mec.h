// The whole public interface of the maxedgecolor core.
//
// Graphs come in as `igraph_t`, through the views of views.h, and are never changed. Edge ids and
// colors count from 0. Failures are thrown as `mec::Error`. The core never prints and never exits.
#ifndef MEC_MEC_H
#define MEC_MEC_H

#include <mec/asynchronous.h>
#include <mec/certificate.h>
#include <mec/check.h>
#include <mec/control.h>
#include <mec/error.h>
#include <mec/lower_bound.h>
#include <mec/model.h>
#include <mec/options.h>
#include <mec/paper.h>
#include <mec/partial.h>
#include <mec/preemptive.h>
#include <mec/problem.h>
#include <mec/ratio.h>
#include <mec/refine.h>
#include <mec/replan.h>
#include <mec/result.h>
#include <mec/rule.h>
#include <mec/solve.h>
#include <mec/timetable.h>
#include <mec/views.h>

#endif
