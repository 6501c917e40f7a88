/* Prints the reflectivity of WSR-98D base data as JSON, or exits with 1.
 * Usage: decoder BUG FILE. Each bug(...) marks a planted bug; "none" switches none on.
 * It stands for someone else's decoder, so its offsets are its own. */
#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>

enum { HEADERS = 416, CUT = 256, RADIAL = 64, MOMENT = 32, MOST_CUTS = 32, MOST_GATES = 4096 };
enum { TYPES = 64, DBZ = 2, GUARD = 1 << 16 };

static const char *planted;
static const uint8_t *file;
static long size;
static volatile long sink;

static int bug(const char *name) { return strcmp(planted, name) == 0; }

static void require(int holds, const char *what) {
    if (!holds) {
        fprintf(stderr, "bad %s\n", what);
        exit(1);
    }
}

/* Memory that ends at an unreadable page, so that an overrun crashes without a sanitizer. */
static void *guarded(size_t bytes) {
    size_t room = (bytes / GUARD + 1) * GUARD;
    char *start = mmap(0, room + GUARD, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANON, -1, 0);
    require(start != MAP_FAILED && !mprotect(start + room, GUARD, PROT_NONE), "allocation");
    return start + room - bytes;
}

static int32_t i32(long at) { int32_t v; memcpy(&v, file + at, 4); return v; }
static int16_t i16(long at) { int16_t v; memcpy(&v, file + at, 2); return v; }
static float f32(long at) { float v; memcpy(&v, file + at, 4); return v; }

static void read_site(void) {
    char *name = guarded(32);
    if (bug("unterminated_name")) strcpy(name, (const char *)file + 40);
    else snprintf(name, 32, "%.31s", (const char *)file + 40);
    for (char *c = name; *c && bug("ascii_only"); c++) require(!(*c & 0x80), "site name");
}

static int read_cuts(void) {
    int count = i32(336);
    require(count >= 1 || bug("negative_cut_count"), "cut count");
    require(count <= MOST_CUTS || bug("too_many_cuts"), "cut count");
    require(HEADERS + (long)count * CUT <= size, "cut blocks");
    memcpy(guarded(MOST_CUTS * CUT), file + HEADERS, (size_t)count * CUT);
    return count;
}

static void print_gates(long at, int width, int count, int scale, int offset) {
    static float *row;
    row = row ? row : guarded(MOST_GATES * sizeof *row);
    require(count <= MOST_GATES || bug("gate_buffer"), "gate count");
    for (int gate = 0; gate < count; gate++) {
        int code = width == 1 ? file[at + gate] : (uint16_t)i16(at + 2 * gate);
        if (bug("signed_codes") && width == 1) code = (int8_t)code;
        row[gate] = code < (bug("folded_as_value") ? 1 : 5) ? NAN : ((double)code - offset) / scale;
    }
    for (int gate = 0; gate < count; gate++)
        printf(isnan(row[gate]) ? "%snull" : "%s%.7g", gate ? "," : "", row[gate]);
}

static long read_moment(long at, long end) {
    static int *seen;
    seen = seen ? seen : guarded(TYPES * sizeof *seen);
    require(at + MOMENT <= end, "moment header");
    int type = i32(at), scale = i32(at + 4), width = i16(at + 12), length = i32(at + 16);
    require((type >= 0 && type < TYPES) || bug("moment_type_index"), "moment type");
    seen[type]++;
    require(width == 1 || width == 2 || (bug("zero_bin_length") && !width), "bin length");
    long last = at + MOMENT + length;
    if (bug("length_overflow")) last = (int32_t)last;
    require(length >= 0 && last <= end && scale != 0, "moment");
    int count = length / width;
    if (bug("length_overflow") && length) sink = file[at + MOMENT + length - 1];
    if (bug("empty_moment")) sink = file[at + MOMENT + ((unsigned)count - 1)];
    if (type == DBZ) print_gates(at + MOMENT, width, count, scale, i32(at + 8));
    return last;
}

static void read_radials(int cuts) {
    int *rays = guarded(cuts * sizeof *rays), *bearings = guarded(361 * sizeof *bearings);
    int previous = 0;
    for (long at = HEADERS + (long)cuts * CUT; at < size;) {
        require(at + RADIAL <= size || bug("cut_off_radial"), "radial header");
        int cut = i32(at + 16), length = i32(at + 36), moments = i32(at + 40);
        float azimuth = f32(at + 20);
        long end = at + RADIAL + length;
        if (bug("no_progress") && length < 0 && end >= at) { at = end; continue; }
        if (bug("allocation_from_count") && moments > 0)
            memset(guarded((size_t)moments * 4), 1, (size_t)moments * 4);
        require(length >= 0 && end <= size && moments >= 0 && moments <= TYPES, "radial");
        require(cut >= 1 && (cut <= cuts || bug("cut_number_index")), "cut number");
        if (bug("nan_azimuth")) require(!(azimuth < 0 || azimuth > 360), "azimuth");
        else require(azimuth >= 0 && azimuth <= 360, "azimuth");
        bearings[isnan(azimuth) ? INT32_MIN : (int)azimuth]++; /* What x86 makes of a NaN. */
        rays[cut - 1]++;
        if (cut == previous) printf(",[");
        else printf("%s\"sweep_%d/DBZH\":[[", previous ? "]," : "", cut - 1);
        previous = cut;
        at += RADIAL;
        while (moments--) at = read_moment(at, end);
        printf("]");
        at = end;
    }
    if (previous) printf("]");
}

int main(int argc, char **argv) {
    require(argc == 3, "usage");
    planted = argv[1];
    FILE *stream = fopen(argv[2], "rb");
    require(stream && !fseek(stream, 0, SEEK_END), "file");
    size = ftell(stream);
    rewind(stream);
    uint8_t *content = guarded(size);
    require(fread(content, 1, size, stream) == (size_t)size, "read");
    file = content;
    require(size >= (bug("cut_off_header") ? 12 : HEADERS), "header");
    require(!memcmp(file, "RSTM", 4) && i32(8) == 1, "magic");
    read_site();
    int cuts = read_cuts();
    printf("{");
    read_radials(cuts);
    puts("}");
    return 0;
}
