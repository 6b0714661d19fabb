#!/usr/bin/perl
# The command line: usage, exit codes and what goes where.
use v5.36;
use utf8;
use lib 't/lib';
use Keelmark;
use Test::More;

my $SEINER = 'fixtures/seiner.csv';

like(keelmark('--version')->{out}, qr/^keelmark \d+\.\d+\.\d+$/, '--version gives the version');
my @commands = keelmark('--help')->{out} =~ /^  ([a-z]+) /mg;
ok((grep { $_ eq 'check' } @commands), '--help lists the commands');
like(keelmark($_, '--help')->{out}, qr/^usage: keelmark $_\b.*--json/s, "$_ has its own help") for @commands;

for (
    [[], qr/no command/],
    [['chekc'], qr/no command 'chekc'/],
    [['check'], qr/usage: keelmark check FILE/],
    [['check', $SEINER, '--colour'], qr/no option '--colour'/],
    [['check', $SEINER, '-o'], qr/'--output' needs/],
    [['check', 'absent.csv'], qr/absent\.csv: /],
    [['check', $SEINER, '--rules', 'rs-none'], qr/no rules 'rs-none'.*\nhint: .*rs-small-fishing/],
    [['check', $SEINER, '--lang', 'xx'], qr/language 'xx'/],
    [['check', $SEINER, '--set', 'length='], qr/without the ship's 'length'/],
    [['check', $SEINER, '--store', $SEINER], qr/seiner\.csv: .*store/],
    [['new', 'yacht'], qr/'yacht'/],
  )
{
    my ($arguments, $message) = @$_;
    my $result = keelmark(@$arguments);
    is("$result->{exit}$result->{out}", '2', "'keelmark @$arguments' is exit 2, with no output");
    like($result->{err}, qr/^keelmark: .*$message/, 'and says why');
}

my $screen = keelmark('check', $SEINER, '--set=contract_date=2022-05-14')->{out};
like($screen, qr/\AExample seiner: Does not comply.*2022 edition.*Not met\n  2\.2\.2 .*Tightest margins/s, 'the summary has the verdict, the basis, what failed and the margins');
cmp_ok($screen =~ tr/\n//, '<=', 30, 'on one screen');
unlike(keelmark('check', $SEINER, '--set', "name=a\e[2Jb")->{out}, qr/\e/, 'no escape code reaches a pipe, not even from a name');

my $piped = run('sh', '-c', '"$1" check - --json <"$2"', 'sh', $PROGRAM, $SEINER);
like($piped->{out}, qr/\A\{.*"verdict": "compliant".*\}\n\z/s, "'-' is standard input, and --json prints JSON alone");
is(run('sh', '-c', '"$1" check "$2" >/dev/full', 'sh', $PROGRAM, $SEINER)->{exit}, 2, 'output that cannot be written is an error');
ok(!-e $ENV{KEELMARK_STORE}, 'checking creates no store');

my $blank = keelmark('new', 'fishing')->{out};
like($blank, qr/^# .*hauling.*3\.5\.2/m, 'a blank explains its conditions');
is(keelmark('check', spew('blank.csv', $blank), '--set', 'length=18')->{exit}, 3, 'and is incomplete as it stands');

done_testing;
