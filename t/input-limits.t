#!/usr/bin/perl
# Each stated limit: accepted at it, and refused past it within 512 MB.
use v5.36;
use utf8;
use lib 't/lib';
use Input;
use Keelmark;
use Test::More;

# The sanitizers reserve far more address space than that.
my @cap = $ENV{KEELMARK_SANITIZED} ? () : ('sh', '-c', 'ulimit -v 524288; exec "$@"', 'sh');

sub past($message, @contents) {
    my $count  = 0;
    my @paths  = map { spew('large' . $count++ . '.csv', $_, 1) } @contents;
    my $result = run(@cap, $PROGRAM, 'check', @paths);
    unlink @paths;
    like("exit $result->{exit} $result->{err}", qr/^exit 2 .*$message/s, "refused: $message");
}

sub conditions($count) { return join '', "condition,gm\n", map { "C$_,1\n" } 1 .. $count }
sub angles($count) { return join '', "heel,A\n", map { sprintf "%.2f,%.4f\n", $_ / 50, $_ / 5000 } reverse 0 .. $count - 1 }

my $wide = conditions(10_000) . join ',', "\nheel", map { "c$_" } reverse 1 .. 10_000;
$wide .= "\n$_" . ",0.$_" x 10_000 for 0, 10;
like(understood($wide)->{out}, qr/^C10000,,1\n\nheel,C1,C2,.*,C10000\n0,0,/m, '10,000 conditions are read');
past('more conditions than the limit of 10000', conditions(10_001));
like(understood(angles(3601))->{out}, qr/^heel,A\n0,0\n0.02,0.0002\n.*\n72,0.72\n\z/ms, '3,601 angles are read');
past('more angles than the limit of 3601', angles(3602));

my $megabyte = 1 << 20;
past('larger than the limit of 64 MB',       "\n" x (64 * $megabyte + 1));
past('together are larger than the limit',   (" " x (33 * $megabyte)) x 2);
past('text is larger than the limit',        "\xC0" x (33 * $megabyte));
past('more bytes than the limit of 8192',    'name,"' . "a\n" x 5000);
past('more cells than the limit of 16384',   ',' x 16_384 . "a\n");
past('more lines than the limit of 1100000', "a\n" x 1_100_001);
past('more cells than the limit of 2000000', (',' x 9_999 . "1\n") x 201);
past('with its empty ones',                  'heel' . ',1' x 9_999 . "\n" . "A,1\n" x 300);
past('and 800 more errors',                  "heel,A\n" . "1,x\n" x 5000 . "2,1\n");

done_testing;
