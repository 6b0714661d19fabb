#!/usr/bin/perl
# The page under load: the time of one check, and rounds of 2,000 checks from 16 clients at once.
# Fails on a wrong answer, or where the server's memory grows once it is warm.
use v5.36;
use lib 't/lib';
use Keelmark;
use List::Util qw(min);
use POSIX qw(_exit);
use Server;
use Time::HiRes qw(time);

my ($CLIENTS, $CHECKS, $ROUNDS, $TIMED) = (16, 2000, 3, 200);
# The heaps' free space comes and goes between rounds, but a leak would lift every later one.
my $SLACK_KB = 1024;

my $server = Server->new;
my ($content, $headers) = $server->form(file => ['seiner.csv', slurp('fixtures/seiner.csv', 1)]);

sub check($client) {
    return $client->post("$server->{address}/en/check", { content => $content, headers => $headers })->{content};
}

sub client() { return HTTP::Tiny->new(proxy => undef, http_proxy => undef) }

sub resident_kb() { return (slurp("/proc/$server->{pid}/status") =~ /^RssAnon:\s*(\d+)/m)[0] }

sub processor_ms() {
    my ($user, $system) = (split ' ', slurp("/proc/$server->{pid}/stat"))[13, 14];
    return 1000 * ($user + $system) / POSIX::sysconf(POSIX::_SC_CLK_TCK);
}

# Gives how many answers were not `expected`.
sub round($expected) {
    my @clients = map {
        my $pid = fork // die "fork: $!";
        if (!$pid) {
            my $client = client();
            _exit(scalar grep { check($client) ne $expected } 1 .. $CHECKS / $CLIENTS);
        }
        $pid;
    } 1 .. $CLIENTS;
    my $wrong = 0;
    $wrong += waitpid($_, 0) && ($? & 127 ? $CHECKS / $CLIENTS : $? >> 8) for @clients;
    return $wrong;
}

my $expected = check(client());
die 'the example does not comply' if $expected !~ /callout compliant/;
my $spent = processor_ms();
my @times = sort { $a <=> $b } map { my $start = time; check(client()); 1000 * (time - $start) } 1 .. $TIMED;
printf "One check, with its connection: median %.1f ms, 95th percentile %.1f ms; %.1f ms of the server's processor\n",
  @times[$TIMED / 2, $TIMED * 0.95], (processor_ms() - $spent) / $TIMED;

my ($wrong, @sizes) = (0);
for my $round (1 .. $ROUNDS) {
    my $start = time;
    $wrong += my $errors = round($expected);
    printf "Round %d: %d checks from %d clients in %.1f s, %d errors", $round, $CHECKS, $CLIENTS, time - $start, $errors;
    sleep 1;
    push @sizes, resident_kb();
    say ", $sizes[-1] KB resident";
}
die "some answers were wrong\n" if $wrong;
die "the memory grew\n"         if min(@sizes[1 .. $#sizes]) > $sizes[0] + $SLACK_KB;
die "the server did not end cleanly\n" if $server->stop;
