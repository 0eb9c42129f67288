// The work-items that solve one point together, and the memory that they share.
//
// A work-group holds one team or several. Barriers span the group, so all its teams take every
// step, and one that has nothing left to do takes it idly. A team reads nothing of another's but
// its vote, so a point's bits do not depend on its neighbours.

// Where the teams work: in local memory, or in global memory where a point is too large for that.
#ifdef GLOBAL_WORKSPACE
#define WORK global
#define WORK_FENCE CLK_GLOBAL_MEM_FENCE
#else
#define WORK local
#define WORK_FENCE CLK_LOCAL_MEM_FENCE
#endif

// The tables that all points share. Not constant memory, which is small and serves one address at
// a time; a profiler may define it so, to count their traffic apart.
#ifndef TABLE
#define TABLE global const
#endif

// How many work-items add up the shares of a sum, before each adds up their subtotals.
#define SUBTOTALS 8

// What every kernel is passed. Launch.java fills the first three.
//   integers  for each work-group where its Part starts, and then the parts and their lists
//   tables    the schemes' tables
//   numbers   the points' columns
// An iteration takes the steps from firstStep up to endStep.
#define LAUNCH_PARAMETERS                                                                    \
  TABLE int *restrict integers, TABLE double *restrict tables,                               \
      global const double *restrict numbers, WORK Complex *workspace,                        \
      global OrderRecord *restrict amplitudes, global PointRecord *restrict powers,          \
      int firstStep, int endStep

// A double among the integers.
typedef struct {
  uint low;
  int high;
} Real;

// Points that share a scheme, a layout and their orders. A launch has any number of parts, each of
// whole work-groups. The kernel's own description of the scheme follows each.
typedef struct {
  int firstGroup;
  int pointCount;   // Teams beyond this repeat the last point.
  int firstSlot;    // In the powers.
  int firstRecord;  // In the amplitudes.
  int firstMemory;  // In a global workspace.
  int teamSize;     // A power of two that divides the group's size.
  int teamMemory;   // In complex numbers.
  int layerCount;
  int sheet;
  int transverseMagnetic;
  int firstOrder;
  int orderCount;
  int kinds;    // Where among the integers each layer's kind is listed.
  int columns;  // Likewise each column's start among the numbers, and its step from point to point.
} Part;

typedef struct {
  int rank;
  int size;
  int memory;
  int slot;  // The point's place in its part.
  WORK Complex *groupMemory;
  WORK Complex *shares;  // One for each work-item, at the start of the team's memory.
  WORK Complex *unclaimed;
} Team;

INLINE double valueOf(Real real) {
  return as_double(upsample(real.high, real.low));
}

INLINE TABLE Part *partOfGroup(TABLE int *integers) {
  return (TABLE Part *)(integers + integers[get_group_id(0)]);
}

// Returns this work-item's team, where the groups from one on are split into teams of one size.
INLINE Team teamOf(int size, int memory, int firstGroup, WORK Complex *workspace) {
  int shift = 31 - clz(size);
  int index = (int)get_local_id(0) >> shift;
  int first = ((int)get_group_id(0) - firstGroup) * ((int)get_local_size(0) >> shift);
  Team team;
  team.rank = (int)get_local_id(0) & (size - 1);
  team.size = size;
  team.memory = memory;
  team.slot = first + index;
#ifdef GLOBAL_WORKSPACE
  team.groupMemory = workspace + first * team.memory;
#else
  team.groupMemory = workspace;
#endif
  team.shares = team.groupMemory + index * team.memory;
  team.unclaimed = team.shares + team.size;
  return team;
}

INLINE Team joinTeam(TABLE Part *part, WORK Complex *workspace) {
#ifdef GLOBAL_WORKSPACE
  workspace += part->firstMemory;
#endif
  return teamOf(part->teamSize, part->teamMemory, part->firstGroup, workspace);
}

// Returns room for some numbers. The host's Job for a kernel adds up what the kernel claims.
INLINE WORK Complex *claim(Team *team, int count) {
  WORK Complex *start = team->unclaimed;
  team->unclaimed += count;
  return start;
}

INLINE WORK double *claimReals(Team *team, int count) {
  return (WORK double *)claim(team, (count + 1) / 2);
}

// Deals the indices below a count out among the team.
#define FOR_EACH(index, count, team) \
  for (int index = (team).rank; index < (count); index += (team).size)

INLINE void synchronize(void) {
  barrier(WORK_FENCE);
}

// Gives every work-item the sum of the team's shares, always added in the same order.
INLINE Complex teamSum(Team team, Complex share) {
  team.shares[team.rank] = share;
  synchronize();
  if (team.rank < SUBTOTALS) {
    Complex subtotal = ZERO;
    for (int other = team.rank; other < team.size; other += SUBTOTALS) {
      subtotal += team.shares[other];
    }
    team.shares[team.rank] = subtotal;
  }
  synchronize();
  Complex sum = ZERO;
  for (int other = 0; other < min(SUBTOTALS, team.size); other++) {
    sum += team.shares[other];
  }
  synchronize();
  return sum;
}

// Returns whether any team of the group votes yes. A team's work-items vote alike.
INLINE bool anyTeam(Team team, bool vote) {
  if (team.rank == 0) {
    team.shares[0] = vote ? ONE : ZERO;
  }
  synchronize();
  bool found = false;
  for (int index = 0; index * team.size < (int)get_local_size(0); index++) {
    found |= team.groupMemory[index * team.memory].x != 0;
  }
  synchronize();
  return found;
}
