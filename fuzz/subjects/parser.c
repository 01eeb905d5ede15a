/*
 * A small EDID parser with bugs that can be switched on, one at a time, to prove that `panelcheck fuzz --exec` finds them.
 *
 *     cc -o parser parser.c && ./parser BUG FILE        BUG is "none" for the sound parser
 *
 * The file is put just before an unreadable page, so that reading past its end is a crash as sure as under a sanitizer.
 */
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/resource.h>

enum { BLOCK = 128, DESCRIPTOR = 18, ROOM = 1 << 16 };
typedef unsigned char byte;

static const char *planted;
static const char *comma = "";

static int bug(const char *name) { return strcmp(planted, name) == 0; }

static int refuse(const char *why)
{
    fprintf(stderr, "refused: %s\n", why);
    return 1;
}

/* Traps on every processor, as x86 does by itself. */
static long divide(long dividend, long divisor)
{
    if (divisor == 0)
        raise(SIGFPE);
    return dividend / divisor;
}

static int is_intact(const byte *block)
{
    int sum = 0;
    for (int i = 0; i < BLOCK; i++)
        sum += block[i];
    return sum % 256 == 0 || bug("checksum-ignored");
}

static int is_timing(const byte *d)
{
    return (d[0] || d[1]) && !(bug("third-byte-zero") && d[2] == 0);
}

static void print_timing(const byte *d)
{
    int high = bug("high-nibbles-lost") ? 0 : 0xF;
    int clock = bug("clock-signed") ? (short)(d[0] | d[1] << 8) : d[0] | d[1] << 8;
    int h_active = d[2] | (d[4] >> 4 & high) << 8, h_blank = d[3] | (d[4] & high) << 8;
    int v_active = d[5] | (d[7] >> 4 & high) << 8, v_blank = d[6] | (d[7] & high) << 8;
    int h_front = d[8] | (d[11] >> 6) << 8, h_sync = d[9] | (d[11] >> 4 & 3) << 8;
    int v_front = d[10] >> 4 | (d[11] >> 2 & 3) << 4, v_sync = (d[10] & 15) | (bug("sync-bits-lost") ? 0 : d[11] & 3) << 4;
    long pixels = (long)(h_active + h_blank) * (v_active + v_blank);
    long refresh = pixels || bug("zero-total-division") ? divide(clock * 10000L, pixels) : 0;

    /* It counts an interlaced field's lines and leaves borders in the back porch, as many sound parsers do. */
    printf("%s{\"pixelClockKhz\":%d,\"hActive\":%d,\"hFrontPorch\":%d,\"hSync\":%d,\"hBackPorch\":%d,", comma, clock * 10,
           h_active, h_front, h_sync, h_blank - h_front - h_sync);
    printf("\"vActive\":%d,\"vFrontPorch\":%d,\"vSync\":%d,\"vBackPorch\":%d,\"refresh\":%ld}", v_active, v_front, v_sync,
           v_blank - v_front - v_sync, refresh);
    comma = ",";
}

static void print_cta_timings(const byte *block)
{
    int start = block[2];
    if (start < 4 || (start > 127 && !bug("cta-offset-unchecked")))
        return;

    for (int at = 4; at < start;) {
        int length = block[at] & 31;
        if (at + length >= start && !bug("data-block-length-unchecked"))
            break;
        for (int i = 1; i <= length; i++)
            (void)((const volatile byte *)block)[at + i];
        at += length == 0 && bug("empty-data-block-loop") ? 0 : 1 + length;
    }

    int end = bug("last-cta-timing-lost") ? 109 : 127;
    for (int at = start; at + DESCRIPTOR <= end && is_timing(block + at); at += DESCRIPTOR)
        print_timing(block + at);
}

static void print_chromaticity(const byte *e)
{
    static const char *const colors[] = {"red", "green", "blue", "white"};
    printf("\"chromaticity\":{");
    for (int i = 0; i < 4; i++) {
        int low = bug("chromaticity-low-bits-lost") ? 0 : e[25 + i / 2] >> (i % 2 ? 0 : 4);
        printf("\"%s\":{\"x\":%.3f,\"y\":%.3f}%s", colors[i], (e[27 + 2 * i] << 2 | (low >> 2 & 3)) / 1024.0,
               (e[28 + 2 * i] << 2 | (low & 3)) / 1024.0, i < 3 ? "," : "},");
    }
}

static void print_established(const byte *e)
{
    static const char *const modes[] = {
        "720x400@70", "720x400@88", "640x480@60", "640x480@67", "640x480@72", "640x480@75", "800x600@56", "800x600@60",
        "800x600@72", "800x600@75", "832x624@75", "1024x768i@87", "1024x768@60", "1024x768@70", "1024x768@75", "1280x1024@75",
        "1152x870@75"};
    const char *separator = "";
    printf("\"establishedTimings\":[");
    for (int i = 0; i < 17; i++) {
        if (e[35 + i / 8] >> (bug("established-bits-reversed") ? i % 8 : 7 - i % 8) & 1) {
            printf("%s\"%s\"", separator, modes[i]);
            separator = ",";
        }
    }
    printf("],");
}

static void print_size(const byte *e)
{
    const byte *d = e + 54;
    double width = d[12] | (d[14] >> 4) << 8, height = d[13] | (d[14] & 15) << 8, diagonal = 1;
    if (width == 0 || height == 0 || bug("diagonal-from-centimetres"))
        width = 10 * e[21], height = 10 * e[22];
    for (int i = 0; i < 40; i++)
        diagonal = (diagonal + (width * width + height * height) / diagonal) / 2;
    printf("\"diagonalInches\":%.1f,", diagonal / 25.4);
    printf("\"aspect\":%ld,", e[22] || bug("zero-height-division") ? divide(100 * e[21], e[22]) : 0);
}

static int letter(int code) { return "?ABCDEFGHIJKLMNOPQRSTUVWXYZ?????"[code & 31]; }

static int name_length(const byte *e)
{
    int length = 0;
    for (const byte *d = e + 54; d < e + 126; d += DESCRIPTOR)
        if (!d[0] && !d[1] && d[3] == 0xFC)
            for (length = 0; (length < 13 || bug("name-unterminated")) && d[5 + length] != '\n';)
                length++;
    return length;
}

/* Writes the EDID back from what was read, as an editor does. A vertical front porch has six bits, in two bytes. */
static void print_hex(const byte *e)
{
    static byte again[256 * BLOCK];
    int size = BLOCK * (1 + e[126]);
    byte *d = (byte *)memcpy(again, e, size) + 54;
    if (is_timing(d)) {
        int v_front = (d[10] >> 4 | (d[11] >> 2 & 3) << 4) % (bug("encoded-porch-wrapped") ? 16 : 64);
        d[10] = (byte)(v_front << 4 | (d[10] & 15));
        d[11] = (byte)(v_front >> 4 << 2 | (d[11] & 0xF3));
    }

    printf("\"hex\":\"");
    for (int i = 0; i < size; i++)
        printf("%02x", again[i]);
    printf("\",");
}

/* A driver that knows a panel by its product code alone gives the same mode to another panel with that code. */
static const byte *first_timing(const byte *e)
{
    static const byte known[DESCRIPTOR] = {0x20, 0x1C, 0x56, 0x5A, 0x50, 0x00, 0x38, 0x30, 0x10, 0x10, 0x3E};
    return bug("product-code-trusted") && e[10] == 0xFF && e[11] == 0xFF ? known : e + 54;
}

static int parse(const byte *e, size_t size)
{
    if (size < BLOCK && !bug("length-unchecked"))
        return refuse("shorter than a block");
    if (!is_intact(e) || memcmp(e, "\0\xFF\xFF\xFF\xFF\xFF\xFF\0", 8) != 0)
        return refuse("bad checksum or header");
    if (size < (size_t)BLOCK * (1 + e[126]) && !bug("extension-count-unchecked"))
        return refuse("extensions are missing");
    if (e[16] > 54 && (e[16] != 255 || bug("model-year-refused")))
        return refuse("no such week");
    for (int i = 1; i <= e[126]; i++)
        if (!is_intact(e + BLOCK * i))
            return refuse("bad extension checksum");

    int id = e[8] << 8 | e[9];
    printf("{\"manufacturer\":\"%c%c%c\",", letter(id >> 10), letter(id >> 5), letter(id));
    printf("\"productCode\":%d,", bug("product-bytes-swapped") ? e[10] << 8 | e[11] : e[11] << 8 | e[10]);
    printf("\"conformant\":true,\"nameLength\":%d,", name_length(e));
    print_chromaticity(e);
    print_established(e);
    print_size(e);
    print_hex(e);
    printf("\"detailedTimings\":[");
    for (int slot = 0; slot < 4; slot++)
        if (is_timing(e + 54 + DESCRIPTOR * slot))
            print_timing(slot == 0 ? first_timing(e) : e + 54 + DESCRIPTOR * slot);
    for (int i = 1; i <= e[126]; i++)
        if (e[BLOCK * i] == 0x02)
            print_cta_timings(e + BLOCK * i);
    printf("]}\n");
    return 0;
}

int main(int argc, char **argv)
{
    static byte content[ROOM];
    FILE *file = argc == 3 ? fopen(argv[2], "rb") : NULL;
    byte *pages = mmap(NULL, 2 * ROOM, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (!file || pages == MAP_FAILED || mprotect(pages + ROOM, ROOM, PROT_NONE) != 0) {
        fprintf(stderr, "usage: parser BUG FILE\n");
        return 2;
    }

    setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
    planted = argv[1];
    size_t size = fread(content, 1, ROOM, file);
    return parse(memcpy(pages + ROOM - size, content, size), size);
}
